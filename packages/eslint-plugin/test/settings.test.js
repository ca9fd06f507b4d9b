import { expect } from 'chai';
import { readSettings } from '../src/settings.ts';

const read = (nil) => readSettings({ settings: { nil } });

describe('settings.nil', () => {
  it('has a default for each setting', () => {
    expect(read(undefined)).to.eql({ style: 'native', mayReturnNil: [], assertions: [], otherFiles: true });
    expect(read({ assertions: ['check'] })).to.eql({ ...read(undefined), assertions: ['check'] });
  });

  const faults = [
    ['macro', "settings.nil must be an object, but it is 'macro'."],
    [{ style: 'Macro' }, "settings.nil.style must be 'native' or 'macro', but it is 'Macro'."],
    [{ mayReturnNil: 'find' }, "settings.nil.mayReturnNil must be a list of function names, but it is 'find'."],
    [{ assertions: [/check/] }, 'settings.nil.assertions must be a list of function names, but it is [ /check/ ].'],
    [{ assertion: [] }, 'settings.nil.assertion is not a setting. Use style, mayReturnNil, assertions, otherFiles.'],
    [{ otherFiles: 'no' }, "settings.nil.otherFiles must be true or false, but it is 'no'."],
  ];
  for (const [settings, message] of faults) {
    it(`says: ${message}`, () => {
      expect(() => read(settings)).to.throw(message);
    });
  }
});
