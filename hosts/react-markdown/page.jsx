import inkfence from 'inkfence/remark';
import Markdown from 'react-markdown';

export function Page({ text }) {
  return <Markdown remarkPlugins={[inkfence]}>{text}</Markdown>;
}
