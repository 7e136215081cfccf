export const median = (figures) =>
  figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)];

const bay = (n) => `QA${n},disconnector,A,a${n},0.5
QB${n},disconnector,B,a${n},0.5
Q${n},breaker,a${n},b${n}
QL${n},disconnector,b${n},c${n}
QE${n},earthing,c${n}
TA${n},current,Q${n}
TV${n},voltage,c${n}
L${n},${n <= 4 ? "source" : "load"},c${n}`;

/** A double busbar with 40 bays and 283 channels. */
export const SUBSTATION = `name,kind,from,to,probability
QC,breaker,A,B,0.8
TVA,voltage,A
TVB,voltage,B
${Array.from({ length: 40 }, (_, index) => bay(index + 1)).join("\n")}`;
