import { silent, strong, weak } from '../marked.js';

describe('the teardown of a component', () => {
  strong('whose set-up waits', [
    `class Chart extends Component { async componentDidMount() { await load(); this.chart = draw(); } componentWillUnmount() { «this.chart.destroy(); } }`,
    `class Chart extends Component { componentDidMount() { load().then(() => { this.chart = draw(); }); } componentWillUnmount() { «this.chart.destroy(); } }`,
    `export default { data: () => ({ chart: null }), async mounted() { this.chart = await draw(); }, beforeUnmount() { «this.chart.destroy(); } };`,
  ]);

  weak('whose set-up may pass it by', [
    `class Chart extends Component { componentDidMount() { if (this.props.isOn) this.chart = draw(); } componentWillUnmount() { «this.chart.destroy(); } }`,
    `export default { methods: { async show() { this.chart = await draw(); } }, beforeDestroy() { «this.chart.destroy(); } };`,
  ]);

  silent('that is guarded, or has its value', [
    `class Chart extends Component { componentDidMount() { this.chart = draw(); } componentWillUnmount() { this.chart.destroy(); } }`,
    `class Chart extends Component { async componentDidMount() { this.chart = await draw(); } componentWillUnmount() { this.chart?.destroy(); } }`,
    `class Chart extends Component { componentDidMount() { if (this.props.isOn) this.chart = draw(); } componentWillUnmount() { if (this.props.isOn) this.chart.destroy(); } }`,
    `class Chart extends Component { chart = BLANK; async componentDidMount() { this.chart = await draw(); } componentWillUnmount() { this.chart.destroy(); } }`,
    `export default { data: () => ({ chart: BLANK }), async mounted() { this.chart = await draw(); }, beforeUnmount() { this.chart.destroy(); } };`,
  ]);
});
