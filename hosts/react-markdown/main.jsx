import { createRoot } from 'react-dom/client';
import { Page } from './page.jsx';

const response = await fetch(new URLSearchParams(location.search).get('page'));
createRoot(document.querySelector('main')).render(<Page text={await response.text()} />);
