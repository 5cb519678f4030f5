/** The text of a new file. */
export const STARTER = `// Five people, to be split into two coalitions.
k = 2

agents ana, ben, cho, dee, eli

// Who likes whom, and how much. Below zero is dislike.
ana -- ben : 3
ben -- cho
cho -- dee
cho -- eli
dee -- eli : 2
ana -- eli : -2

// Will this split hold? Hover over P, then try its quick fix.
structure P {
  { ana, ben, cho }
  { dee, eli }
}
`;
