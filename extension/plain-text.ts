// VS Code reads markup in places that look like plain text. Names from a user's files must stay text there.

/** For a notification, where `[label](command:…)` would be a link. A zero-width space breaks the pattern. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** For a quick pick or the status bar, where `$(name)` would be an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}
