import react from '@vitejs/plugin-react';
import nil from 'nil.macro/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [nil(), react()],
});
