/** FNV-1a, as eight hexadecimal digits. */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * Gives out the ids of one page. An id comes from the fence's content, so it outlives edits around it, and
 * posts that share an index page keep apart. A repeat is numbered.
 */
export function createIds(prefix: string): (content: string) => string {
  const uses = new Map<string, number>();
  return (content: string): string => {
    const id = `${prefix}-${shortHash(content)}`;
    const count = (uses.get(id) ?? 0) + 1;
    uses.set(id, count);
    return count === 1 ? id : `${id}_${count}`;
  };
}
