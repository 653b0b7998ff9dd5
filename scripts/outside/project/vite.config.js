// The packages load their larger libraries on demand, which Vite's default format for workers cannot do.
export default { worker: { format: 'es' } };
