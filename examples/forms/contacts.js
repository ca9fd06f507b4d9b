// Whom to call about a sensor, when any link from sensor to machine to line may be missing.
import nil from 'nil.macro';

const assembly = { department: { engineer: { phone: '555-0101' } } };
const sensors = [
  { id: 'heat', machine: { operator: { phone: '555-0199' }, line: assembly } },
  { id: 'flow', machine: { operator: null, line: assembly } },
  { id: 'tilt', machine: { operator: null, line: null } },
  { id: 'spare', machine: null },
];

for (const sensor of sensors) {
  const phone = nil.probe(sensor.machine.operator.phone ?? sensor.machine.line.department.engineer.phone);
  console.log(
    phone.found ? `${sensor.id}: call ${phone.value}` : `${sensor.id}: no one, ${phone.at} is ${phone.value}`,
  );
}

try {
  const sensor = sensors[2];
  nil.must(sensor.machine.line.department, `Cannot bill ${sensor.id}`);
} catch (error) {
  console.log(error.message);
}
