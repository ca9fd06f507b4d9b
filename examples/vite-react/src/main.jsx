import nil from 'nil.macro';
import { createRoot } from 'react-dom/client';
import { Orders } from './Orders.jsx';

const response = await fetch('/orders.json');
const orders = nil.must((await response.json()).orders, 'The server sent no orders');

createRoot(document.getElementById('root')).render(<Orders orders={orders} />);
