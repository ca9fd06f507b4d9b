/** How to recognise a built-in object: by the `new` or call that made it, or failing that by its name. */
export interface Receiver {
  readonly makers: readonly string[];
  readonly name?: RegExp;
}

export const RECEIVERS = {
  regexp: {
    makers: ['RegExp'],
    name: /(?:^|_)(?:re|rx|RE|RX)(?:$|[A-Z_])|[a-z]R[eE]$|[rR]eg[eE]x|REGEX|attern|PATTERN/,
  },
  map: { makers: ['Map', 'WeakMap'], name: /^map$|[a-z]Map$|[a-z]By[A-Z]\w+$/ },
  registry: {
    makers: [],
    name: /^(?!axios|redis|\w*(?:ttps?|Http|ettings|ptions)$)\w+s$|(?:ache|egistry|ndex|ookup|able)$/,
  },
  headers: { makers: ['Headers', 'headers'], name: /^headers$|Headers$/ },
  parameters: {
    makers: ['URLSearchParams', 'FormData', 'formData', 'useSearchParams'],
    name: /^(?:searchParams|urlParams|formData)$/,
  },
  storage: { makers: [], name: /^(?:local|session)Storage$/ },
  cookies: { makers: ['cookies'], name: /^cookie(?:s|Store)$/ },
  request: { makers: [], name: /^req(?:uest)?$/ },
  window: { makers: [], name: /^window$/ },
  lodash: { makers: [], name: /^(?:_|lodash)$/ },
  reflection: { makers: [], name: /^(?:Object|Reflect)$/ },
} as const satisfies Record<string, Receiver>;

export type ReceiverName = keyof typeof RECEIVERS;
