import Link from 'next/link';
import { Toggle } from './toggle.jsx';

export const metadata = { title: 'Next', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <Link href="/diagrams">Diagrams</Link>
        <Toggle />
        <main>{children}</main>
      </body>
    </html>
  );
}
