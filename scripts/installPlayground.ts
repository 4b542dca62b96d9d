// Installs Monaco, whose types the playground's source is checked against.
import { installCorpus } from "./support/corpora.ts";
import { main } from "./support/main.ts";

await main(() => void installCorpus("playground"));
