import { silent, strong, weak } from '../marked.js';

const VUE = { language: 'vue' };
const FIELD = '<input ref="field">';
const setup = (script, template = FIELD) => `<script setup>${script}</script><template>${template}</template>`;
const options = (members, template = FIELD) =>
  `<script>export default { ${members} }</script><template>${template}</template>`;

describe('template refs', () => {
  strong(
    'when the element is not in the page',
    [
      setup('const field = ref(null); onUnmounted(() => «field.value.blur());'),
      setup('const input = useTemplateRef("field"); function stop() { «input.value.blur(); } onUnmounted(stop);'),
      options('destroyed() { «this.$refs.field.blur(); }'),
      options(
        'data: () => ({ editing: false }), mounted() { this.editing = true; «this.$refs.field.focus(); }',
        '<input v-if="editing" ref="field">',
      ),
    ],
    VUE,
  );

  weak(
    'when it may not be',
    [
      options('methods: { async save() { await send(); «this.$refs.field.focus(); } }'),
      options('methods: { blur() { setTimeout(() => «this.$refs.field.focus(), 50); } }'),
      options('props: ["editable"], mounted() { «this.$refs.field.focus(); }', '<input v-if="editable" ref="field">'),
      options('methods: { edit() { «this.$refs.feild.focus(); } }'),
    ],
    VUE,
  );

  weak('in a composable', [
    'export function useField() { const field = ref(null); onUnmounted(() => «field.value.blur()); return field; }',
  ]);

  silent(
    'while it is there',
    [
      setup(
        'const field = ref(null); onMounted(() => field.value.focus()); onBeforeUnmount(() => field.value.blur());',
      ),
      setup(
        'const timer = ref(null); onMounted(() => { timer.value = start(); }); onUnmounted(() => timer.value.stop());',
      ),
      options(
        'data: () => ({ editing: true }), mounted() { this.$refs.field.focus(); }',
        '<input v-if="editing" ref="field">',
      ),
      options('methods: { async edit() { await this.$nextTick(); this.$refs.field.focus(); } }'),
      options('methods: { async save() { await send(); if (this.$refs.field) this.$refs.field.focus(); } }'),
      options('methods: { blur() { this.timer = setTimeout(() => this.$refs.field.focus(), 50); } }'),
      options(
        'mounted() { this.$refs.field.focus(); }',
        '<input v-if="short" ref="field"><textarea v-else ref="field" />',
      ),
      options('methods: { edit() { this.$refs.first.focus(); } }', '<input :ref="name">'),
    ],
    VUE,
  );
});
