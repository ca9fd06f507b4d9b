import { expect } from 'chai';
import { lint } from '../../support/lint.js';
import { silent, strong, weak } from '../marked.js';

const VUE = { language: 'vue' };
const SVELTE = { language: 'svelte' };

const setup = (script, template = '') => `<script setup>${script}</script><template>${template}</template>`;
const options = (members, template = '') =>
  `<script>export default { ${members} }</script><template>${template}</template>`;
const svelte = (script, markup = '') => `<script>${script}</script>${markup}`;

const LOADS =
  'const bike = ref(null); const busy = ref(true); onMounted(async () => { bike.value = await get(); busy.value = false; });';
const DATA = 'data: () => ({ bike: null, busy: false, open: false })';
const LOAD = 'async load() { this.busy = true; this.bike = await get(); this.busy = false; }';

describe('component state', () => {
  strong(
    '<script setup>, read before it is loaded',
    [
      setup(LOADS, '<p>{{ «bike.size }} {{ bike.colour }}</p>'),
      setup(LOADS, '<Frame :size="«bike.size" />'),
      setup(LOADS, '<p v-if="busy">{{ «bike.size }}</p>'),
      setup(LOADS, '<p v-show="!busy">{{ «bike.size }}</p>'),
      setup(LOADS, '<p v-for="part in «bike.parts" />'),
      setup(LOADS, '<input v-model="«bike.size">'),
      setup(LOADS, '<Transition><p>{{ «bike.size }}</p></Transition>'),
      setup(`${LOADS} const size = computed(() => «bike.value.size);`, '{{ size }}'),
      setup(`${LOADS} const label = () => «bike.value.size;`, '{{ label() }}'),
      setup(`${LOADS} watch(() => «bike.value.size, save);`),
      setup('const bike = shallowRef(); get().then((found) => { bike.value = found; });', '{{ «bike.size }}'),
      setup('const bike = ref(null); async function load() { bike.value = await get(); } load();', '{{ «bike.size }}'),
      setup(
        'const bike = ref({}); onMounted(() => { bike.value = get(); });',
        '{{ bike.size }} {{ «bike.owner.name }}',
      ),
      setup('const shed = reactive({ bike: null }); onMounted(() => { shed.bike = get(); });', '{{ «shed.bike.size }}'),
      setup('const field = ref(null); «field.value.focus();', '<input ref="field">'),
      '<script setup lang="ts">const bike = ref<Bike | null>(null);</script><template>{{ («bike.size as Size) }}</template>',
    ],
    VUE,
  );

  strong(
    'the Options API, read before it is loaded',
    [
      options(`${DATA}, created() { this.load(); }, methods: { ${LOAD} }`, '<p>{{ «bike.size | inches }}</p>'),
      options(`${DATA}, mounted() { this.load(); }, methods: { ${LOAD} }`, '<p v-if="!busy">{{ «bike.size }}</p>'),
      options(`${DATA}, computed: { size() { return «this.bike.size; } }`, '<p v-if="size" />'),
      options(`${DATA}, computed: { owner() { return this.bike ? this.bike.owner : null; } }`, '{{ «owner.name }}'),
      options('data() { return { rides: [] }; }, mounted() { this.rides = get(); }', '{{ «rides[0].length }}'),
      options(
        'data() { return { page: {} }; }, computed: { count() { return «this.page.rows.length; } }',
        '{{ count }}',
      ),
      options('created() { «this.$refs.field.focus(); }', '<input ref="field">'),
      options(
        'setup() { const bike = ref(null); onMounted(() => { bike.value = get(); }); return { bike }; }',
        '{{ «bike.size }}',
      ),
      options(`${DATA}, watch: { id: { immediate: true, handler() { «this.bike.reset(); } } }`),
    ],
    VUE,
  );

  weak(
    'where the first render may not get there',
    [
      setup(LOADS, '<Card>{{ «bike.size }}</Card>'),
      options(`mixins: [loader], ${DATA}`, '{{ «bike.size }}'),
      setup(`${LOADS} defineProps({ wide: Boolean });`, '<p v-if="wide">{{ «bike.size }}</p>'),
      options(`${DATA}, mounted() { this.load(); «this.bike.ring(); }, methods: { ${LOAD} }`),
    ],
    VUE,
  );

  silent(
    'behind a guard, or later',
    [
      setup(LOADS, '<p v-if="!bike" /> <!-- or --> <p v-else-if="bike.isSold" /> <p v-else>{{ bike.size }}</p>'),
      setup(LOADS, '<p v-if="busy" /><p v-else>{{ bike.size }}</p>'),
      setup(LOADS, '<p v-if="bike?.parts">{{ bike.parts.length }}</p> {{ bike?.parts.map(name) }}'),
      setup(LOADS, '<p v-for="part in bike?.parts">{{ bike.size }}</p>'),
      setup(LOADS, '<p v-for="bike in all">{{ bike.size }} {{ all.map((bike) => bike.size) }}</p>'),
      setup(LOADS, '<Card v-if="bike"><Row>{{ bike.size }}</Row></Card>'),
      setup(LOADS, '<EditModal>{{ bike.size }}</EditModal><Panel v-model="shown">{{ bike.size }}</Panel>'),
      setup(LOADS, '<List><template #row="{ row }">{{ row.id }} {{ bike.size }}</template></List>'),
      setup(LOADS, '<a @click="sell(bike.id)" @focus="bike.ring" />'),
      setup(`${LOADS} const isSold = computed(() => check(bike.value));`, '<p v-if="isSold">{{ bike.size }}</p>'),
      setup(`${LOADS} const size = computed(() => bike.value.size);`, '<p v-if="bike">{{ size }}</p>'),
      setup(`${LOADS} function size() { if (busy.value) return 0; return bike.value.size; }`, '{{ size() }}'),
      setup(
        `${LOADS} const rides = ref([]);`,
        '<p v-for="ride in rides">{{ bike.size }}</p> {{ rides.map(() => bike.size) }}',
      ),
      options(`${DATA}, created() { this.load(); }, methods: { ${LOAD} }`, '<p v-if="!busy">{{ bike.size }}</p>'),
      options(
        `${DATA}, computed: { size() { const bike = this.bike; return this.open ? bike.size : 0; } }`,
        '{{ size }}',
      ),
      options(`${DATA}, methods: { ring() { this.bike.ring(); } }`, '<a @click="ring" />'),
      '<script setup>const bike = ref(null); onMounted(() => bike.value.ring());</script><template lang="pug">a(ref="bike")</template>',
    ],
    VUE,
  );

  silent(
    'filled in before the first render',
    [
      setup('const bike = ref(null); bike.value = await get();', '{{ bike.size }}'),
      setup(
        'const bike = ref(null); async function load() { bike.value = await get(); } await load();',
        '{{ bike.size }}',
      ),
      setup('const bike = ref(null); watchEffect(() => { bike.value = find(); });', '{{ bike.size }}'),
      setup(
        'const bike = ref(null); const load = () => { bike.value = find(); }; onBeforeMount(load);',
        '{{ bike.size }}',
      ),
      setup(
        'const bike = ref(null); watch(id, () => { bike.value = find(); }, { immediate: true });',
        '{{ bike.size }}',
      ),
      setup('const bike = ref(null); await get().then((found) => { bike.value = found; });', '{{ bike.size }}'),
      setup(
        'const bike = ref(null); const load = async () => { bike.value = await get(); }; await useAsyncData(load);',
        '{{ bike.size }}',
      ),
      setup(
        'const bike = ref(null); const load = () => get().then((found) => { bike.value = found; }); await load();',
        '{{ bike.size }}',
      ),
      setup('const bike = ref(null); whenever(id, () => { bike.value = find(); }, options);', '{{ bike.size }}'),
      options(`${DATA}, created() { restore(this); }`, '{{ bike.size }}'),
      setup('const bike = ref(null); useLoader(bike);', '{{ bike.size }}'),
      setup('const bike = ref({}); Object.assign(bike.value, find());', '{{ bike.owner.name }}'),
      '<script>const bike = ref(null);</script><script setup></script><template>{{ bike.size }}</template>',
      options(
        `${DATA}, created() { this.init(); }, methods: { init() { const self = this; self.bike = find(); } }`,
        '{{ bike.size }}',
      ),
      options(
        `${DATA}, watch: { id: { immediate: true, handler: 'init' } }, methods: { init() { this.bike = find(); } }`,
        '{{ bike.size }}',
      ),
      options(`${DATA}, async asyncData() { return { bike: await get() }; }`, '{{ bike.size }}'),
      options('data: () => ({ rides: [] }), created() { this.rides.push(first()); }', '{{ rides[0].length }}'),
    ],
    VUE,
  );

  weak(
    'a prop that may be left out',
    [
      options('props: { bike: { type: Object, default: null } }', '{{ «bike.size }}'),
      options(
        'props: { bike: Object }, computed: { size() { return this.bike && this.bike.size; } }',
        '{{ «bike.colour }}',
      ),
      setup('const props = defineProps({ bike: { required: false } }); const size = «props.bike.size;'),
      setup('const { bike = null } = defineProps(["bike"]);', '{{ «bike.size }}'),
      '<script setup lang="ts">interface Props { bike?: Bike } defineProps<Props>();</script><template>{{ «bike.size }}</template>',
    ],
    VUE,
  );

  silent(
    'a prop that is likely to be there',
    [
      options('props: { bike: Object }', '{{ bike.size }}'),
      options('props: { bike: { type: Object, default: () => ({}) } }', '{{ bike.owner.name }}'),
      options('props: { bike: { default: null }, isKnown: Boolean }', '<p v-if="isKnown">{{ bike.size }}</p>'),
      '<script setup lang="ts">withDefaults(defineProps<{ bike?: Bike }>(), { bike: () => make() });</script><template>{{ bike.size }}</template>',
    ],
    VUE,
  );

  strong('outside a single-file component', [
    'export function useBike() { const bike = ref(null); watchEffect(() => show(«bike.value.size)); return { bike }; }',
    'export default { data: () => ({ bike: null }), created() { «this.bike.ring(); }, methods: {} };',
  ]);

  silent('what only looks like a component', [
    'const bike = ref(null); export function useBike() { watchEffect(() => show(bike.value.size)); }',
    'export function useField() { const field = ref(null); onMounted(() => field.value.focus()); return { field }; }',
  ]);

  const FETCHES =
    'let bike = $state(null); let busy = $state(true); onMount(async () => { bike = await get(); busy = false; });';

  strong(
    'Svelte, read before it is loaded',
    [
      svelte(FETCHES, '<p>{«bike.size}</p>'),
      svelte(FETCHES, '<p class="bike {«bike.size}" />'),
      svelte(FETCHES, '{#each «bike.parts as part}{part}{/each}'),
      svelte(FETCHES, '{#await get()}{«bike.size}{:then}{/await}'),
      svelte(FETCHES, '{#if busy}{@const { size } = «bike}{size}{/if}'),
      svelte(`${FETCHES} const size = $derived(«bike.size);`, '{size}'),
      svelte('let bike; onMount(async () => { bike = await get(); });', '{«bike.size}'),
      svelte('let bike = null; onMount(() => { bike = get(); }); $: size = «bike.size;'),
      svelte('let field; $: «field.focus();', '<input bind:this={field}>'),
    ],
    SVELTE,
  );

  weak(
    'Svelte, where it may not come to that',
    [
      svelte(FETCHES, '<Card>{«bike.size}</Card>'),
      svelte('export let bike = null;', '{«bike.size}'),
      svelte('let { bike = null } = $props();', '{«bike.size}'),
    ],
    SVELTE,
  );

  silent(
    'Svelte, guarded or filled in',
    [
      svelte(FETCHES, '{#if !bike}none{:else if bike.isSold}sold{:else}{bike.size}{/if}'),
      svelte(FETCHES, '{#if busy}wait{:else}{bike.size}{/if}'),
      svelte(FETCHES, '{#if bike}<a onclick={() => sell(bike.id)} on:focus={() => bike.ring()}>sell</a>{/if}'),
      svelte(FETCHES, '{#await get() then bike}{bike.size}{:catch error}{error.message}{/await}'),
      svelte(
        FETCHES,
        '{#snippet row(part)}{bike.size}{/snippet} {#each all as bike, index (bike.id)}{bike.size}{/each}',
      ),
      svelte(`${FETCHES} const size = $derived(bike.size);`, '{#if bike}{size}{/if}'),
      svelte('export let id; let bike; $: size = bike.size; $: bike = find(id);', '{bike.size}'),
      svelte('let bike; store.subscribe((found) => { bike = found; });', '{bike.size}'),
      svelte('let bike;', '<Picker bind:value={bike} />{bike.size}'),
      svelte('let own; export { own as bike };', '{own.size}'),
      svelte('let bike; beforeUpdate(() => { bike = find(); });', '{bike.size}'),
      svelte('let field; onMount(() => field.focus());', '<input bind:this={field}>'),
      svelte('export let bike; let { shed } = $props();', '{bike.size} {shed.size} {$user.name}'),
    ],
    SVELTE,
  );

  weak(
    'as the component goes, if it may not have been loaded',
    [
      options(`${DATA}, mounted() { this.load(); }, beforeUnmount() { «this.bike.lock(); }, methods: { ${LOAD} }`),
      setup(`${LOADS} onUnmounted(() => «bike.value.lock());`),
    ],
    VUE,
  );

  silent(
    'as it goes, if mounting has filled it in',
    [
      options(
        `${DATA}, created() { this.$nextTick(() => { this.bike = make(); }); }, unmounted() { this.bike.lock(); }`,
      ),
      options(`${DATA}, mounted() { this.bike = make(); }, beforeUnmount() { this.bike.lock(); }`),
    ],
    VUE,
  );

  it('copes with a long ladder and a deep template', () => {
    const ladder = `<a v-if="step" />${'<a v-else-if="step" />'.repeat(3000)}`;
    const deep = `${'<Card v-if="step">'.repeat(300)}{{ bike.size }}${'</Card>'.repeat(300)}`;
    for (const template of [ladder, deep]) {
      expect(lint(setup(`${LOADS} bike.value.ring();`, template), VUE)[0].message).to.include(
        "'bike.value' may be null",
      );
    }
  });

  it('says how nil arrives', () => {
    expect(lint(setup('const bike = ref(null);', '{{ bike.size }}'), VUE)[0].message).to.include(
      "'bike' may be null: line 1 starts with ref(null), and this runs in the first render, before anything has filled it in.",
    );
  });
});
