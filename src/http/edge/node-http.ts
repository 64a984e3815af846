/** Importing `node:http` reads all its getters, and one of those loads the whole of `fetch`. */
export const { createServer, STATUS_CODES } = process.getBuiltinModule('node:http');
