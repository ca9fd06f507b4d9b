/** The kind of evidence behind a report, or its message id if the plugin names none. Ask right after linting the file. */
export function kindOf(plugin, filePath, { line, column, message, messageId }) {
  return plugin.originOf?.({ filePath, line, column, message })?.kind ?? messageId;
}
