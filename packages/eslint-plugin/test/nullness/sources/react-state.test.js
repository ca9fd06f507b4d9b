import { silent, strong, weak } from '../marked.js';

describe('React state', () => {
  strong('read in the first render', [
    `function Me() { const [user, setUser] = useState(null); return <b>{«user.name}</b>; }`,
    `function Me() { const [rows] = React.useState(); return «rows.map(show); }`,
    `function Me() { const [user] = useState({}); return «user.address.city; }`,
    `function Me() { const [form] = useState({ owner: null }); return «form.owner.name; }`,
    `function Me() { const [rows] = useState([]); return «rows[0].id; }`,
    `function Me() { const [user] = useState(null); useEffect(() => { track(«user.id); }, []); }`,
    `class Me { state = { user: null }; render() { const { user } = this.state; return «user.name; } }`,
    `class Me { constructor() { this.state = { user: null }; } render() { return «this.state.user.name; } }`,
  ]);

  strong('read by a function that keeps the first value', [
    `function Chat() { const [line, setLine] = useState(null); useEffect(() => { setLine(open()); return () => «line.close(); }, []); }`,
    `function Chat() { const [line, setLine] = useState(); useEffect(() => () => «line.close(), [line]); }`,
    `function Plot() { const [plot, setPlot] = useState(null); useEffect(() => { setPlot(draw()); window.addEventListener('resize', () => «plot.fit()); }, []); }`,
    `function Plot() { const [plot, setPlot] = useState(null); return useCallback(() => «plot.fit(), []); }`,
  ]);

  silent('read by a function that is made again, or under a guard', [
    `function Plot() { const [plot, setPlot] = useState(null); return useCallback(() => plot.fit(), [plot]); }`,
    `function Chat() { const [line] = useState(null); useEffect(() => { if (!line) return; return () => line.close(); }, [line]); }`,
    `function Chat({ isOn }) { const [line] = useState(null); useEffect(() => { if (isOn) return () => line.close(); }, [isOn]); }`,
    `function Chat() { const [box] = useState({}); useEffect(() => { fill(box); return () => box.line.close(); }, []); }`,
    `function Chat() { const [line] = useState(null); const [rows] = useState([]); return rows.map(() => line.id); }`,
  ]);

  describe('that starts as a null under a cast', () => {
    const me = (body) => `function Me() { const [user] = useState(null as User | null); ${body} }`;
    silent('is null', [me('if (user === null) return null; return user.name;')], { language: 'untyped' });
    strong('is not undefined', [me('if (user === undefined) return null; return «user.name;')], {
      language: 'untyped',
    });
  });

  weak('looked up by a key', [`function Day({ day }) { const [byDay] = useState({}); return «byDay[day].length; }`]);

  silent('read once it may have been set', [
    `function Me() { const [user] = useState(null); const [busy] = useState(true); if (busy) return null; return user.name; }`,
    `function Me() { const [user] = useState(null); return <a onClick={() => save(user.id)} />; }`,
    `class Me { state = { user: null, busy: true }; render() { if (this.state.busy) return null; return this.state.user.name; } }`,
    `function Me() { const [form] = useState({ ...DEFAULTS }); return form.owner.name; }`,
  ]);
});
