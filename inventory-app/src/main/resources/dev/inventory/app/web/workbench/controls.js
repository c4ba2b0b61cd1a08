// The label of each setting's control. The server reads the same file, so that its messages name what is on the page.
export const LABELS = await (await fetch("assets/workbench/controls.json")).json();
