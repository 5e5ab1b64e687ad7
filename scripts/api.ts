/**
 * Writes the public types of each entry point to api/, or with `--check` fails if those reports are out of date.
 *
 * Most of the types are derived, from zod schemas or by `Pick` from internal ones, so their declarations do not say
 * what a user gets. The reports give each as the type checker resolves it, in alphabetical order: a change of shape
 * shows as a diff, and a rearrangement of the source does not.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const ENTRY_POINTS = [
  { name: 'rf-exposure', source: 'lib/index.ts', report: 'api/index.txt' },
  { name: 'rf-exposure/cdk', source: 'lib/cdk.ts', report: 'api/cdk.txt' },
];

/** A union that is longer than this gets a line for each member. */
const LONGEST_UNION = 100;

const config: unknown = ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path)).config;
const program = ts.createProgram(
  ENTRY_POINTS.map(({ source }) => source),
  ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
);
const checker = program.getTypeChecker();

/** The exported types, which other types refer to by name. */
type Names = ReadonlyMap<ts.Type, string>;

const indented = (lines: readonly string[]): string => lines.join('\n').replace(/^/gm, '  ');
const block = (lines: readonly string[]): string => (lines.length > 0 ? `{\n${indented(lines)}\n}` : '{}');
const byName = (a: ts.Symbol, b: ts.Symbol): number => (a.name < b.name ? -1 : 1);

const hasModifier = (symbol: ts.Symbol, flags: ts.ModifierFlags): boolean =>
  symbol.declarations?.some((declaration) => (ts.getCombinedModifierFlags(declaration) & flags) !== 0) ?? false;

const isFromDependency = (symbol: ts.Symbol): boolean =>
  symbol.declarations?.some((declaration) => declaration.getSourceFile().fileName.includes('/node_modules/')) ?? false;

const typeText = (type: ts.Type, names: Names): string => names.get(type) ?? shapeText(type, names);

function unionText(type: ts.UnionType, names: Names): string {
  const texts = type.types.map((member) => typeText(member, names)).sort();
  const members = texts.includes('true') && texts.includes('false') ? withBoolean(texts) : texts;
  const line = members.join(' | ');
  const isLongList = line.length > LONGEST_UNION && !line.includes('\n');
  return isLongList ? `(\n${indented(members.map((member) => `| ${member}`))}\n)` : line;
}

/** The checker keeps a boolean as its two values. */
function withBoolean(members: readonly string[]): string[] {
  return ['boolean', ...members.filter((member) => member !== 'true' && member !== 'false')];
}

function parametersText(signature: ts.Signature, names: Names): string {
  const parameters = signature.parameters.map((parameter) => {
    const declaration = parameter.valueDeclaration as ts.ParameterDeclaration;
    const name = ts.isIdentifier(declaration.name) ? parameter.name : 'props';
    const mark = checker.isOptionalParameter(declaration) ? '?' : '';
    return `${name}${mark}: ${typeText(checker.getTypeOfSymbol(parameter), names)}`;
  });
  return `(${parameters.join(', ')})`;
}

const signatureText = (signature: ts.Signature, names: Names): string =>
  `${parametersText(signature, names)}: ${typeText(signature.getReturnType(), names)}`;

function propertyLine(property: ts.Symbol, names: Names): string {
  const modifier = hasModifier(property, ts.ModifierFlags.Readonly) ? 'readonly ' : '';
  const name = /^\w+$/.test(property.name) ? property.name : `"${property.name}"`;
  const mark = property.flags & ts.SymbolFlags.Optional ? '?' : '';
  return `${modifier}${name}${mark}: ${typeText(checker.getTypeOfSymbol(property), names)};`;
}

/** What a class inherits from a dependency is left out. */
function memberLines(type: ts.Type, names: Names): string[] {
  const properties = checker
    .getPropertiesOfType(type)
    .filter((property) => !hasModifier(property, ts.ModifierFlags.Private))
    .filter((property) => !(type.isClass() && isFromDependency(property)));

  return [
    ...type.getCallSignatures().map((signature) => `${signatureText(signature, names)};`),
    ...checker.getIndexInfosOfType(type).map(({ isReadonly, keyType, type: value }) => {
      return `${isReadonly ? 'readonly ' : ''}[key: ${typeText(keyType, names)}]: ${typeText(value, names)};`;
    }),
    ...properties.sort(byName).map((property) => propertyLine(property, names)),
  ];
}

/** A dependency's class or interface, such as `IBucket`, `Array<string>` or `Promise<Summary>`. */
function referenceText(type: ts.Type, names: Names): string {
  const typeArguments = checker.getTypeArguments(type as ts.TypeReference).map((argument) => typeText(argument, names));
  return typeArguments.length > 0 && !type.isClassOrInterface()
    ? `${type.symbol.name}<${typeArguments.join(', ')}>`
    : type.symbol.name;
}

function shapeText(type: ts.Type, names: Names): string {
  // The codes of notes are stable, and their sentences are not.
  if (type.isStringLiteral() && type.value.includes(' ')) return 'string';
  if (type.isUnion()) return unionText(type, names);
  if (!(type.flags & ts.TypeFlags.Object) && !type.isIntersection()) return checker.typeToString(type);
  if (checker.isTupleType(type)) return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);

  const symbol = type.getSymbol();
  const isNamed = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return isNamed && isFromDependency(symbol) ? referenceText(type, names) : block(memberLines(type, names));
}

function classText(name: string, symbol: ts.Symbol, names: Names): string {
  const instance = checker.getDeclaredTypeOfSymbol(symbol);
  const bases = (instance.getBaseTypes() ?? []).map((base) => ` extends ${typeText(base, names)}`);
  const constructors = checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .map((signature) => `constructor${parametersText(signature, names)};`);
  return `class ${name}${bases.join('')} ${block([...constructors, ...memberLines(instance, names)])}`;
}

function exportText(name: string, symbol: ts.Symbol, names: Names): string {
  if (symbol.flags & ts.SymbolFlags.Class) return classText(name, symbol, names);
  if (symbol.flags & ts.SymbolFlags.Type) {
    return `type ${name} = ${shapeText(checker.getDeclaredTypeOfSymbol(symbol), names)};`;
  }

  const type = checker.getTypeOfSymbol(symbol);
  const overloads = type.getCallSignatures().map((signature) => `function ${name}${signatureText(signature, names)};`);
  return overloads.length > 0 ? overloads.join('\n') : `const ${name}: ${typeText(type, names)};`;
}

function reportOf(entryName: string, source: string): string {
  const file = program.getSourceFile(source);
  const entry = file && checker.getSymbolAtLocation(file);
  if (!entry) throw new Error(`${source} is missing, or is not a module.`);

  const exported = checker
    .getExportsOfModule(entry)
    .sort(byName)
    .map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
  const names: Names = new Map(
    exported
      .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type)
      .map(({ name, symbol }) => [checker.getDeclaredTypeOfSymbol(symbol), name]),
  );

  const heading = `// The public types of ${entryName}. Written by \`npm run api\`.`;
  return `${[heading, ...exported.map(({ name, symbol }) => exportText(name, symbol, names))].join('\n\n')}\n`;
}

for (const { name, source, report } of ENTRY_POINTS) {
  const text = reportOf(name, source);

  if (!process.argv.includes('--check')) {
    writeFileSync(report, text);
  } else if (!existsSync(report) || readFileSync(report, 'utf8') !== text) {
    console.error(`${report} is out of date. Run "npm run api", and check that its diff breaks no released program.`);
    process.exitCode = 1;
  }
}
