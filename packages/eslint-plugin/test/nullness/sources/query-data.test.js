import { silent, strong } from '../marked.js';

describe('query data', () => {
  strong('not loaded', [
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data } = useQuery(q); return «data.rows; }`,
    `import { useQuery } from '@tanstack/react-query'; function List() { const query = useQuery(q); return «query.data.rows; }`,
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data: rows, isLoading } = useQuery(q); if (isLoading) return null; return «rows.map(show); }`,
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data, error } = useQuery(q); if (error) return null; return «data.rows; }`,
    `import useSWR from 'swr'; function List() { const { data } = useSWR(url, get); return «data.rows; }`,
  ]);

  silent('loaded', [
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data, isPending, isError } = useQuery(q); if (isPending) return null; if (isError) return null; return data.rows; }`,
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data, status } = useQuery(q); return status === 'success' && data.rows; }`,
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data = [] } = useQuery(q); return data.length; }`,
    `import { useQuery } from '@tanstack/react-query'; function List() { const { data } = useQuery({ queryFn, initialData: [] }); return data.length; }`,
    `import useSWR from 'swr'; function List() { const { data } = useSWR(url); return data.rows; }`,
    `import { useQuery } from './db.js'; function List() { const { data } = useQuery(q); return data.rows; }`,
  ]);
});
