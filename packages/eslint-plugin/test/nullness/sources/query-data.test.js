import { silent, strong, weak } from '../marked.js';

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

  strong('from a hook of the project that the component tests', [
    `function List() { const { data, error } = useCrew(); const { rows } = «data; if (error || !data) return null; return rows; }`,
  ]);

  strong('where only a second query is checked', [
    `import useSWR from 'swr'; function List() { const { data: ships } = useSWR(a, get); const { data: crew } = useSWR(b, get); if (!ships) return null; return «crew.rows; }`,
  ]);

  weak('from a hook that looks like a query', [
    `function List() { const { data, isLoading } = useCrew(); return «data.rows; }`,
    `function List() { const { data } = useGetCrewQuery(); return «data.rows; }`,
    `function List() { const { data } = api.crew.useQuery(); return «data.rows; }`,
    `function List() { const { data: session } = useSession(); return «session.user; }`,
  ]);

  weak('under a prop', [
    `import useSWR from 'swr'; function List({ widget }) { const { isOpen } = widget; const { data } = useSWR(url, get); return isOpen && «data.rows; }`,
  ]);

  silent('from other hooks, or behind a query that waits for it', [
    `function List() { const { data } = useContext(Crew); return data.rows; }`,
    `function List() { const { data, errors } = useForm({}); return data.name; }`,
    `function List() { const { data, error } = useSuspenseQuery(q); return data.rows; }`,
    `function useRows() { const { data, error } = useFetch(url); return data.value; }`,
    `import useSWR from 'swr'; function List() { const { data: ship } = useSWR(a, get); const id = ship?.id; const { data: crew } = useSWR(id, get); if (!crew) return null; return ship.name; }`,
  ]);
});
