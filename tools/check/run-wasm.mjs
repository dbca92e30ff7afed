// Runs the conformance program's wasm build.
import { readFileSync } from "node:fs";

const bytes = [];
const imports = { env: { put_byte: (byte) => bytes.push(byte) } };
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), imports);
process.exitCode = instance.exports.run_catalogue();
process.stdout.write(Buffer.from(bytes));
