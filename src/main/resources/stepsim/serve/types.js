// What the server sends. Each type mirrors the Java record of its name.

/**
 * A scenario's values, with each single one as the text that was typed.
 * @typedef {any} Tree
 * @typedef {(string | number)[]} Path
 */

/**
 * @typedef {{kind: "Line", words: string[], hint: string, unit: string}} Line
 * @typedef {{kind: "Several", entry: FormInput, brief: FormInput | null}} Several
 * @typedef {{kind: "ByName", value: FormInput}} ByName
 * @typedef {{kind: "Fields", fields: Field[], rivals: string[][], brief: FormInput | null}} Fields
 * @typedef {Line | Several | ByName | Fields | {kind: "Flag"} | {kind: "File"} | {kind: "Pairs"}} FormInput
 * @typedef {{name: string, label: string, help: string, byDefault: string, required: boolean, common: boolean, input: FormInput}} Field
 */

/**
 * @typedef {{name: string, content: string}} SentTable
 * @typedef {{name: string, yaml: string, lots: SentTable | null, layers?: SentTable}} Given
 * @typedef {{title: string, name: string, yaml: string, layers: SentTable | null, lots: SentTable | null, plan: SentTable | null}} Example
 * @typedef {{name: string, label: string, help: string, byDefault: string, placeholder: string, choices: string[], isSeldomNeeded: boolean, setsKey: boolean}} CardField
 * @typedef {{name: string, title: string, help: string, fields: CardField[]}} Card
 * @typedef {{version: string, form: Fields, cards: Card[], examples: Example[], sampleLog: SentTable, given: Given | null, mostMegabytes: number, scriptDigest: string}} Opening
 */

/**
 * @typedef {{message: string, cause: string, file: string | null, line: number | null, key: string | null}} Problem
 * @typedef {{name: string, chambers: number, pace: string, isAligner: boolean, isBottleneck: boolean}} StagePicture
 * @typedef {{count: number, names: string, ports: string, sidePlaces: number, portsLimit: boolean, stages: StagePicture[], parksEmpty: boolean, robots: {name: string, arms: number, isBottleneck: boolean}[]}} ToolPicture
 * @typedef {{words?: string, rows?: string[][]}} Block
 * @typedef {{subject: string[], answer: string[], details: Block[], capacity: string, isListed: boolean, tools: ToolPicture[]}} Understood
 * @typedef {{words: string, details: Block[], names: {name: string, product: string}[]}} LayersRead
 * @typedef {{words: string, problems: Problem[]}} PlanRead
 * @typedef {{name: string, label: string, isRequired: boolean, heading: string}} TableField
 * @typedef {{headings: string[], rows: string[][], usedColumns: number[], fields: TableField[]}} TablePreview
 * @typedef {{table: TablePreview, shape: string | null}} TableTop
 * @typedef {{yaml: string, keepsLayout: boolean, tree: Tree, problems: Problem[], warnings: Problem[], understood: Understood | null, layers: LayersRead | null, list: string | null, plan: PlanRead | null}} Draft
 */

/**
 * @typedef {{key: string, label: string, mean: string, interval: string, values: Record<string, number>}} Figure
 * @typedef {{key: string, mean: string, interval: string}} Difference
 * @typedef {{replications: number, wanted: number, design: string, answer: string, figures: Figure[], alignerTime: Chart, warnings: string[]}} WhatIfFigures
 * @typedef {{doing: string, round: number, share: number}} Progress
 * @typedef {{answer: string[], files: string, command: string, commandInZip: string, fitted: string | null}} Delivery
 */

export {};
