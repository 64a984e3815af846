const sumOf = (items, count) => items.reduce((sum, item) => sum + count(item), 0).toLocaleString('en');

/** The table of docs/durability.md, for trials whose checks have all passed. */
export function tableOf(trials) {
  const figure = (name) => sumOf(trials, ({ ledger }) => ledger.figures[name]);
  const allImports = trials.flatMap(({ ledger }) => ledger.imports);
  const imports = (counts) => sumOf(allImports.filter(counts), () => 1);
  const kills = (counts) => sumOf(trials.filter(counts), ({ kills }) => kills);
  const rows = {
    Kills: `${kills(() => true)} of a server, on ${trials.length} stores, and ${imports(({ wasKilled }) => wasKilled)} of the import command`,
    'Edits acknowledged': `${figure('edits')}, none lost, each with exactly one audit entry`,
    'Batches acknowledged': `${figure('batches')}, each whole`,
    'Stock adjustments acknowledged': `${figure('adjustments')}, with the stock equal to the ledger after each kill`,
    'Uploads acknowledged': `${figure('uploads')}, each with its file`,
    'Writes cut off before their answer': `${figure('unanswered')}, of which ${figure('unansweredButSaved')} had been saved, none in part`,
    Imports: `${imports(({ outcome }) => outcome === 'saved')} whole, ${imports(({ outcome }) => outcome !== 'saved')} absent, none half done`,
    Webhooks: `${sumOf(trials, ({ ledger }) => ledger.heard.size)} arrived, none missing, with ${figure('repeatedWebhooks')} repeats`,
    'Read model': `Agreed with the tables after each kill, and after ${kills(({ hasWitness }) => hasWitness)} of them also in a second server that kept running`,
  };
  return ['| | Count |', '|---|---|', ...Object.entries(rows).map((cells) => `| ${cells.join(' | ')} |`)].join('\n');
}
