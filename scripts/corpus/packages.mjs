/**
 * The published packages that the rules are measured on. `folders` hold the source as its authors wrote it.
 * The analysis was mended against the reports on `tuning`. No report on `held-out` has led to a change.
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
  { set: 'tuning', name: 'serverless', version: '3.40.0', folders: ['lib'] },
  { set: 'tuning', name: 'puppeteer-core', version: '23.11.1', folders: ['src'] },
  { set: 'tuning', name: 'knex', version: '3.1.0', folders: ['lib'] },
  { set: 'tuning', name: '@node-red/runtime', version: '4.0.8', folders: ['lib'] },
  { set: 'tuning', name: 'stylelint', version: '15.11.0', folders: ['lib'] },
  { set: 'tuning', name: 'loopback-datasource-juggler', version: '5.1.2', folders: ['lib'] },
  { set: 'tuning', name: 'sails', version: '1.5.14', folders: ['lib'] },
  { set: 'tuning', name: '@apollo/server', version: '4.11.3', folders: ['src'] },
  { set: 'tuning', name: 'svgo', version: '3.3.2', folders: ['lib', 'plugins'] },
  { set: 'tuning', name: 'less', version: '4.2.1', folders: ['lib/less'] },
  { set: 'tuning', name: 'nightwatch', version: '3.9.0', folders: ['lib'] },
  { set: 'tuning', name: 'nodemailer', version: '6.9.16', folders: ['lib'] },
  { set: 'held-out', name: 'sequelize', version: '5.22.5', folders: ['lib'] },
  { set: 'held-out', name: 'fastify', version: '5.2.0', folders: ['lib'] },
  { set: 'held-out', name: 'karma', version: '6.4.4', folders: ['lib'] },
];
