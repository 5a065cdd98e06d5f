/** Without the characters that Windows refuses, such as the star of LPT*. */
export function fileNameOf(title: string, extension: string): string {
  const plain = title.replace(/[<>:"/\\|?*\s]+/g, ' ').slice(0, 120)
  return `${plain.trim()}.${extension}`
}
