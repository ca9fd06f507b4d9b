// What calls do besides giving a value, by the callee's dotted name.

/** They change nothing that the program can read. */
export const HARMLESS =
  /^(?:console\.|Math\.|Number\b|Array\.isArray$|Object\.(?:is|keys|hasOwn)$|Date\.now$|(?:String|Boolean|parseInt|parseFloat|isNaN)$)/;

/** They throw if their first argument is nil. */
export const REJECTING = /^(?:Object\.(?:keys|values|entries)|Array\.from)$/;

/** They answer `true` only for a truthy first argument. */
export const TYPE_TESTS = /^(?:Array\.isArray|Buffer\.isBuffer|ArrayBuffer\.isView)$/;

/** They throw unless their first argument is truthy. */
export const ASSERTIONS = /(?:^|\.)(?:assert|invariant|ok|assertTrue)$/;

/** They check something about their arguments, and are likely to throw if one is nil. */
export const CHECKS =
  /(?:^|\.)_?(?:assert|invariant|expect|should|ensure|check|validate|verify|must|require[A-Z]|throwIf|ifErr)|^(?:t|test)\.|\.should\./;

/** By convention they do not return. */
export const EXITS = new RegExp(
  [
    /(?:^|\.)_?(?:throw|raise|fail|fatal|die|panic|bail|exit|unreachable|unexpected|assertNever)(?!If|ed|ure)(?:$|[A-Z_])/,
    /(?:Exit|Throw|Die)$/,
    /^(?:abort|error|notFound|redirect|permanentRedirect|forbidden|unauthorized|usage)$/,
    /^(?:process\.abort|(?:this|program|cli|command)\.(?:error|help|skip))$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** The functions of such a module throw, where they are called for their effect. */
export const ERROR_MODULE = /(?:^|\/)errors(?:\.[jt]s)?$/;

/** The packages whose assertions are known to throw. */
export const ASSERTION_MODULES = /^(?:(?:node:)?assert(?:\/strict)?|(?:tiny-)?invariant)$/;

/** They tell others about the object, and do not fill in its members. */
export const ANNOUNCING = /^this\.(?:\$?emit|setState|log|warn|debug|info)$/;

/** They call their callback at a later turn of the event loop. By the last name alone, like those below. */
export const ASYNCHRONOUS =
  /^(?:setTimeout|setInterval|setImmediate|request(?:AnimationFrame|IdleCallback)|queueMicrotask|\$?nextTick|then|catch|finally|readFile|readdir|getJSON)$/;

/** They keep their callback for later, though something may trigger it at once. */
export const SUBSCRIBING = /^(?:addEventListener|on|once|subscribe|debounce|throttle|setState)$/;

export function defers(method: string): boolean {
  return ASYNCHRONOUS.test(method) || SUBSCRIBING.test(method);
}

/** React hooks whose callback runs on demand, and not as a part of rendering. */
export const LAZY_HOOKS = /^use(?!Memo$|\w*Effect$)[A-Z]/;

/** The name of the first parameter of an error-first callback. */
export const ERROR_PARAMETER = /^_?(?:er|err|error)\d?$|[a-z]Err(?:or)?$/;

/** They report that something is wrong, and mend nothing. */
export const COMPLAINTS =
  /(?:^|\.|[a-z](?=[A-Z]))(?:console|log(?:ger)?|warn(?:ing)?|error|debug|info|alert|toast|notify|report|emit|send|status|json|end|redirect|navigate|next|done|callback|cb|reject|resolve)|^(?:res|reply)\./i;
