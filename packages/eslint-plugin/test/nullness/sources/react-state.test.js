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

  weak('looked up by a key', [`function Day({ day }) { const [byDay] = useState({}); return «byDay[day].length; }`]);

  silent('read once it may have been set', [
    `function Me() { const [user] = useState(null); const [busy] = useState(true); if (busy) return null; return user.name; }`,
    `function Me() { const [user] = useState(null); return <a onClick={() => save(user.id)} />; }`,
    `class Me { state = { user: null, busy: true }; render() { if (this.state.busy) return null; return this.state.user.name; } }`,
    `function Me() { const [form] = useState({ ...DEFAULTS }); return form.owner.name; }`,
  ]);
});
