import { expect } from 'chai';
import { lint } from '../../support/lint.js';
import { silent, weak } from '../marked.js';

describe('a guarded chain that is converted', () => {
  weak('into text or a number', [
    'const link = (stop) => `/stops/${«stop?.id}/${stop?.name}`;',
    'function total(order, fee) { return fee + «order?.count * 2; }',
    'function label() { const stop = useStop(); return "To " + «stop?.name; }',
  ]);

  it('says what comes of it, and offers no further guard', () => {
    const [{ message, suggestions }] = lint('function show(stop) { open(`/stops/${stop?.id}`); }');
    expect(message).to.include('the text "undefined"').and.not.include('TypeError');
    expect(suggestions).to.equal(undefined);
  });

  silent('where that does no harm, or is unlikely', [
    'const link = (stop) => `/stops/${stop?.id ?? "all"}`;',
    'const link = (stop, isKnown) => (isKnown ? `/stops/${stop?.id}` : "/");',
    'function Stop({ stop }) { return () => open(`/stops/${stop?.id}`); }',
    'function show(stop) { logger.info(`at ${stop?.id}`); throw new RangeError("at " + stop?.id); }',
    'const last = (rows) => rows?.length - 1 || 0;',
    'const isLong = (rows) => rows?.length - 1 > 9;',
    'const query = (stop) => sql`select ${stop?.id}`;',
  ]);
});
