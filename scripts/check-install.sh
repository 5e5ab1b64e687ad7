#!/usr/bin/env bash
# Installs the package outside the checkout and uses it as a user would, on the oldest Node supported and on Node 24.
# It installs a fresh `npm pack`, or what the argument names, such as git+file://$PWD. Run it after `npm test`,
# which installs Node 24.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
node24=$root/test/runtime/node_modules/.bin/node
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ $# = 0 ]; then
  (cd "$root" && npm pack --silent --pack-destination "$work" >/dev/null)
  set -- "$work"/*.tgz
fi
npm install --silent --prefix "$work/oldest" node@20.19.0
mkdir "$work/user" && cd "$work/user"
echo '{ "type": "module" }' >package.json
npm install --silent "$1"
if [ -e node_modules/aws-cdk-lib ]; then
  echo 'The install pulled in the CDK.' >&2
  exit 1
fi

cp node_modules/rf-exposure/examples/template.csv sheet.csv
cat >workbook.js <<'END'
import { readFileSync, writeFileSync } from 'node:fs';
import { read, write } from '@e965/xlsx';
writeFileSync('sheet.xlsx', write(read(readFileSync('sheet.csv')), { type: 'buffer', bookType: 'xlsx' }));
END
node workbook.js

cat >library.ts <<'END'
import { evaluateSheet, evaluateTransmitter, limitsAt, type Verdict } from 'rf-exposure';
const verdicts: Verdict[] = [
  evaluateTransmitter({ frequencyMhz: '902-928', powerDbm: 20, gainDbi: 2, distanceCm: 20 }).verdict,
  (await evaluateSheet('sheet.csv', { out: 'out/library' })).verdict,
];
// @ts-expect-error The declarations were found, so a limit is known to be a number.
const limit: string = limitsAt(2450).fcc.general.sMwCm2;
if ([...verdicts, limit].join() !== 'pass,pass,1') throw new Error('The library gave a wrong result.');
END
"$root/node_modules/.bin/tsc" --strict --module nodenext --target es2023 library.ts

for node in "$work/oldest/node_modules/.bin/node" "$node24"; do
  rm -rf out
  for sheet in sheet.csv sheet.xlsx; do
    "$node" node_modules/.bin/rf-exposure report "$sheet" --out "out/$sheet" >/dev/null
    grep -q '^2,My product,.*,pass,pass,pass,' "out/$sheet/results.csv"
    [ "$(head -c 5 "out/$sheet"/*.pdf)" = '%PDF-' ]
  done
  "$node" node_modules/.bin/rf-exposure workbench --out out/workbench.html >/dev/null
  grep -q '<title>RF exposure workbench' out/workbench.html
  "$node" library.js
  echo "The installed package works on Node $("$node" --version)."
done

# The construct, at the versions of the CDK that the checkout has.
version() { "$node24" -p "require('$root/node_modules/$1/package.json').version"; }
npm install --silent "aws-cdk-lib@$(version aws-cdk-lib)" "constructs@$(version constructs)"
cat >app.ts <<'END'
import { App, Stack } from 'aws-cdk-lib';
import { RfExposure } from 'rf-exposure/cdk';
const app = new App({ outdir: 'cdk.out' });
new RfExposure(new Stack(app, 'Host'), 'Service', {
  emails: ['rf@example.com'],
  teams: { radios: {} },
  portal: { domainPrefix: 'example' },
});
app.synth();
END
"$root/node_modules/.bin/tsc" --strict --skipLibCheck --module nodenext --target es2023 app.ts
"$node24" app.js
grep -q ResultWriter cdk.out/Host.template.json
ls cdk.out/asset.*/{evaluate-upload.mjs,portal.mjs,workbench.html.gz,data.trie,node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf} >/dev/null
echo 'The installed construct synthesizes.'
