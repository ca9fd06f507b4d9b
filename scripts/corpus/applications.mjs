import { filesUnder } from './files.mjs';
import { treeOf } from './trees.mjs';

/** The applications that the rules are measured on. `folders` hold their own source. */
export const APPLICATIONS = [
  { repo: 'gethomepage/homepage', commit: 'b2a52ff2a9df1b7e7bc612178f66539606311b84', folders: ['src'] },
  { repo: 'umami-software/umami', commit: 'c0ea3aefbee7a3429ee2f824b06dc4a9dbe0b7e1', folders: ['src'] },
  {
    repo: 'plankanban/planka',
    commit: 'a8dcd7cef3ee8d19ad05b8c734ac43f3103489e8',
    folders: ['client/src', 'server/api', 'server/utils', 'server/db'],
  },
  {
    repo: 'excalidraw/excalidraw',
    commit: '4872083c044491b6d5c96ae134a75464f96d6831',
    folders: ['excalidraw-app', 'packages/excalidraw', 'packages/element', 'packages/common'],
  },
  { repo: 'sct/overseerr', commit: '46a9b244efd81e0e70a16a851252114bc2d3c2ca', folders: ['server', 'src'] },
  {
    repo: 'MagicMirrorOrg/MagicMirror',
    commit: 'fb41d24ef522e91e802e2a623ff6afbddeb3c9d8',
    folders: ['js', 'defaultmodules', 'serveronly', 'clientonly'],
  },
  { repo: 'openstyles/stylus', commit: '18899967c23f5c0601a437ab9d53ac25bbd76608', folders: ['src'] },
];

/** The rules were tuned on these too. The benchmarks leave them out. */
export const MORE_APPLICATIONS = [
  { repo: 'usebruno/bruno', commit: '675965612ff11b23bc9b6c9541110a287bcb2967', folders: ['packages/bruno-app/src'] },
  {
    repo: 'processing/p5.js-web-editor',
    commit: '55ac03c5d2e682c30bf9f7bc63711c407c3e3d4f',
    folders: ['client', 'server'],
  },
  { repo: 'louislam/uptime-kuma', commit: '6398a9581d1c3c427a7536559f47ccf45dac08b4', folders: ['server'] },
  { repo: 'parse-community/parse-server', commit: '7ea2a2953e9202d43ddb53ded309fbd26245d45c', folders: ['src'] },
];

/** Do not tune on these. Move one to the list above as soon as a report on it leads to a change. */
export const HELD_OUT = [
  {
    repo: 'marktext/marktext',
    commit: 'cd8452979bf2441f8064968ab1f9ae28302c9d75',
    folders: ['src/muya/lib', 'src/renderer'],
  },
  { repo: 'louislam/uptime-kuma', commit: '6398a9581d1c3c427a7536559f47ccf45dac08b4', folders: ['src'] },
  {
    repo: 'advplyr/audiobookshelf',
    commit: '1b46d68027f3dcd88a4ef596fe6d005541fea3c6',
    folders: ['client/mixins', 'client/players', 'client/plugins', 'client/store'],
  },
  { repo: 'Leaflet/Leaflet', commit: 'c96f31a7a350a07cfbc852cf88e6ca69af5f5ec9', folders: ['src'] },
  { repo: 'videojs/video.js', commit: '1ce2b219f450842455e120518bf669e1d5b2ae38', folders: ['src/js'] },
].map((application) => ({ ...application, extension: '.js' }));

/** Applications of which only the `.vue` files are measured. */
export const COMPONENTS = [
  { repo: 'advplyr/audiobookshelf', commit: '1b46d68027f3dcd88a4ef596fe6d005541fea3c6', folders: ['client'] },
  { repo: 'marktext/marktext', commit: 'cd8452979bf2441f8064968ab1f9ae28302c9d75', folders: ['src'] },
  { repo: 'louislam/uptime-kuma', commit: '6398a9581d1c3c427a7536559f47ccf45dac08b4', folders: ['src'] },
].map((application) => ({ ...application, extension: '.vue' }));

/** Tests, and what is copied in, generated or only data. */
const LEFT_OUT = [
  /(?:^|\/)(?:tests?|__tests__)\/|\.(?:test|spec)\./,
  /(?:^|\/)(?:vendor[^/]*|assets\/libs|lib\/custom-ui|server\/modules|harfbuzz|woff2)\//,
  /(?:^|\/)(?:generated|migration|locales|fonts\/[A-Z][^/]*)\//,
  // `export x from`, a proposal that none of the parsers here reads.
  /^src\/main\/menu\/templates\/index\.js$/,
  /\.min\.|(?:\.d|-wasm)\.ts$/,
];

/** The source files of an application, as `lintFiles` takes them. */
export function applicationFiles({ repo, commit, folders, extension = '' }, options) {
  const root = treeOf(repo, commit, options);
  const files = filesUnder(root, folders).filter(
    (file) => file.endsWith(extension) && !LEFT_OUT.some((pattern) => pattern.test(file)),
  );
  return { root, prefix: repo, files };
}
