import { silent, weak } from '../marked.js';

const VUE = { language: 'vue' };
const options = (template) => `<script>export default { props: ['seats'], computed: {
  seat() { return this.seats.find(isFree); }, row() { return this.seat.row; }, count() { return this.seats.length; }
} }</script><template>${template}</template>`;

describe('a computed value that can be nil', () => {
  weak(
    'read by every render',
    [
      options('{{ «seat.number }}'),
      '<script setup>const seat = computed(() => seats.find(isFree));</script><template>{{ «seat.row }}</template>',
    ],
    VUE,
  );

  silent(
    'behind a guard',
    [
      options('<p v-if="seat">{{ seat.number }} {{ row }}</p> {{ count.toFixed() }}'),
      options('<p v-if="count">{{ seat.number }}</p>'),
    ],
    VUE,
  );
});
