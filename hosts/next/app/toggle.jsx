'use client';

export function Toggle() {
  return (
    <button id="toggle" type="button" onClick={() => document.documentElement.classList.toggle('dark')}>
      Dark
    </button>
  );
}
