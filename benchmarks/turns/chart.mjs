/**
 * Returns an SVG bar chart of the results, which is readable on both light and dark pages.
 *
 * @param {{name: string, perSecond: number, p99: number}[]} results
 */
export function chart(results) {
  const most = Math.max(...results.map(({ perSecond }) => perSecond));
  const bars = results.map(({ name, perSecond, p99 }, row) => {
    const [y, width] = [44 + row * 34, Math.round((330 * perSecond) / most)];
    return `  <text x="140" y="${y + 16}" text-anchor="end">${name}</text>
  <rect x="150" y="${y}" width="${width}" height="22" rx="3" fill="${row === 0 ? '#5b54e0' : '#9a9ab0'}"/>
  <text x="${158 + width}" y="${y + 16}">${Math.round(perSecond).toLocaleString('en-US')} (p99 ${Math.round(p99)} ms)</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 660 ${54 + results.length * 34}" width="660" font-family="sans-serif" font-size="14" fill="#1c1c28">
  <rect width="100%" height="100%" rx="8" fill="#fff"/>
  <text x="14" y="26" font-weight="bold">Turns a second, with a durable write each, at 64 connections</text>
${bars.join('\n')}
</svg>
`;
}
