// `const shop = ref(null); onMounted(load);` and `{{ shop.name }}`: the first render comes before the data.
import { mayUseVue } from '../components/state';
import { doubtAtStart, LEFT_OUT, UNLOADED } from '../components/unloaded';
import { everywhereIf } from '../view/leads';
import type { Source } from '../view/source';

export default {
  leads: ({ file }) => everywhereIf(mayUseVue(file), file),
  rank: -1,
  member({ file, inquiry }, { access }) {
    const isAsked = access && (file.template ?? mayUseVue(file)) && inquiry.about === 'findings';
    return isAsked ? doubtAtStart(file, access, access) : undefined;
  },
  componentVariable: ({ file, inquiry }, name) =>
    file.template && inquiry.about === 'findings' ? doubtAtStart(file, name, name) : undefined,
  // `const shop = this.shop; if (this.loaded) shop.name`: it is the way to the use that counts.
  weigh({ file }, finding) {
    const { subject, doubt } = finding;
    const read = doubt.cause.kind === UNLOADED || doubt.cause.kind === LEFT_OUT ? doubt.inputs?.[0] : undefined;
    if (!read || read === subject) return finding;
    const there = doubtAtStart(file, read, subject);
    return there && { ...finding, doubt: there };
  },
} satisfies Source;
