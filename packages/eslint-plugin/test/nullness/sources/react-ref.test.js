import { silent, strong, weak } from '../marked.js';

describe('React refs', () => {
  strong('empty where it is read', [
    `function Box() { const box = useRef(null); return <div ref={box}>{«box.current.offsetWidth}</div>; }`,
    `function Box() { const box = useRef(null); return <a onClick={() => «box.current.focus()} />; }`,
  ]);

  weak('emptied before the clean-up', [
    `function Box() { const box = useRef(null); useEffect(() => { box.current.focus(); return () => «box.current.blur(); }); return <a ref={box} />; }`,
  ]);

  weak('emptied while the code waits', [
    `function Box() { const box = useRef(null); return <a ref={box} onClick={() => setTimeout(() => «box.current.focus())} />; }`,
    `function Box() { const box = useRef(null); async function go() { await save(); «box.current.reset(); } return <form ref={box} />; }`,
  ]);

  silent('filled by then', [
    `function Box() { const box = useRef(null); return <a ref={box} onClick={() => box.current.focus()} />; }`,
    `function Box() { const box = useRef(null); useEffect(() => box.current.focus()); return <a ref={box} />; }`,
    `function Box() { const box = useRef(); box.current = make(); return box.current.id; }`,
    `function Box() { const box = useRef(); useChart(box); return () => box.current.draw(); }`,
  ]);

  weak('in an effect, of an element that is not always rendered', [
    `function Box({ isOpen }) { const box = useRef(); useEffect(() => { «box.current.focus(); }); return isOpen && <input ref={box} />; }`,
    `function Box({ isOpen }) { const box = useRef(); useEffect(() => { «box.current.focus(); }); if (!isOpen) return null; return <input ref={box} />; }`,
  ]);

  silent('the same under a condition', [
    `function Box({ isOpen }) { const box = useRef(); useEffect(() => { if (isOpen) box.current.focus(); }); return isOpen && <input ref={box} />; }`,
  ]);
});
