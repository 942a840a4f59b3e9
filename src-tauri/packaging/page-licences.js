// Prints, as JSON, the npm packages that Vite bundles into the page, each with its licence text.
import { stdout } from "node:process";
import { build } from "vite";

const fileName = "licences.json";
const { output } = await build({ root: "ui", logLevel: "error", build: { write: false, license: { fileName } } });
stdout.write(output.find((file) => file.fileName === fileName).source);
