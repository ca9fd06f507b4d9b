// A text pipeline in layers. A name such as `sentence` picks a layer, and each call is a step in the current layer.
// The handler gets all the steps at the chain's end, so the pipeline runs once and needs no closing `.run()`.
import nil from 'nil.macro';

const LAYERS = {
  text: { lower: (text) => [text.toLowerCase()] },
  sentence: { split: (text) => text.split(/(?<=[.!?])(?=\s)/), strip: (sentence) => [sentence.trim()] },
};

function runSteps(steps, { source }) {
  console.log(`running ${steps.length} steps`);
  let layer;
  let pieces = [source];
  for (const { path, args } of steps) {
    if (path.length > 1) layer = LAYERS[path[0]];
    const step = layer[path.at(-1)];
    pieces = pieces.flatMap((piece) => step(piece, ...args));
  }
  return pieces;
}

const p = { source: ' Nil is Null.  Or Undefined!' };

console.log(JSON.stringify(nil.forward(p.text.lower().sentence.split().strip(), runSteps)));
