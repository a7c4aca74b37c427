// What the server sends. Each type mirrors the Java record of its name.

/**
 * A scenario's values, with each single one as the text that was typed.
 * @typedef {any} Tree
 * @typedef {(string | number)[]} Path
 */

/**
 * @typedef {{kind: "Line", words: string[], hint: string}} Line
 * @typedef {{kind: "Several", entry: FormInput}} Several
 * @typedef {{kind: "Fields", fields: Field[], rivals: string[][], brief: FormInput | null}} Fields
 * @typedef {Line | Several | Fields | {kind: "Flag"} | {kind: "File"} | {kind: "Pairs"}} FormInput
 * @typedef {{name: string, help: string, byDefault: string, required: boolean, common: boolean, input: FormInput}} Field
 */

/**
 * @typedef {{name: string, yaml: string, lots: {name: string, content: string} | null}} Given
 * @typedef {{title: string, name: string, yaml: string}} Example
 * @typedef {{version: string, form: Fields, examples: Example[], given: Given | null, mostMegabytes: number}} Opening
 */

/**
 * @typedef {{message: string, cause: string, file: string | null, line: number | null, key: string | null}} Problem
 * @typedef {{name: string, chambers: number, pace: string, isAligner: boolean, isBottleneck: boolean}} StagePicture
 * @typedef {{count: number, ports: string, sidePlaces: number, portsLimit: boolean, stages: StagePicture[]}} ToolPicture
 * @typedef {{words?: string, rows?: string[][]}} Block
 * @typedef {{subject: string[], answer: string[], details: Block[], capacity: string, isListed: boolean, tools: ToolPicture[]}} Understood
 * @typedef {{yaml: string, keepsLayout: boolean, tree: Tree, problems: Problem[], warnings: Problem[], understood: Understood | null}} Draft
 */

/**
 * @typedef {{key: string, label: string, mean: string, interval: string, values: Record<string, number>}} Figure
 * @typedef {{key: string, mean: string, interval: string}} Difference
 * @typedef {{replications: number, wanted: number, design: string, answer: string, figures: Figure[], alignerTime: Chart, warnings: string[]}} WhatIfFigures
 * @typedef {{doing: string, round: number, share: number}} Progress
 * @typedef {{answer: string[], report: string, workbook: string, files: string, command: string, fitted: string | null}} Delivery
 */

export {};
