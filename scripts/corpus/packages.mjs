/**
 * The published packages that the rules are measured on. `folders` hold the source as its authors wrote it.
 * The analysis was mended against the reports on `tuning`; the reports on `held-out` were only labelled.
 */
export const PACKAGES = [
  { set: 'tuning', name: 'webpack', version: '5.97.1', folders: ['lib'] },
  { set: 'tuning', name: 'eslint', version: '9.17.0', folders: ['lib'] },
  { set: 'tuning', name: 'npm', version: '10.9.2', folders: ['lib', 'node_modules/@npmcli'] },
  { set: 'tuning', name: 'rxjs', version: '7.8.1', folders: ['src'] },
  { set: 'tuning', name: 'svelte', version: '5.16.0', folders: ['src'] },
  { set: 'tuning', name: 'mongoose', version: '8.9.3', folders: ['lib'] },
  { set: 'tuning', name: 'pm2', version: '5.4.3', folders: ['lib'] },
  { set: 'tuning', name: 'undici', version: '7.2.0', folders: ['lib'] },
  { set: 'tuning', name: 'jsdom', version: '25.0.1', folders: ['lib/jsdom/browser', 'lib/jsdom/living/nodes'] },
  { set: 'tuning', name: 'eslint-plugin-react', version: '7.37.3', folders: ['lib'] },
  { set: 'tuning', name: 'mongodb', version: '6.12.0', folders: ['src'] },
  { set: 'held-out', name: 'serverless', version: '3.40.0', folders: ['lib'] },
  { set: 'held-out', name: 'puppeteer-core', version: '23.11.1', folders: ['src'] },
];
