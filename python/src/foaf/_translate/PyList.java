import java.util.Arrays;

/** A Python list. It holds integers, floats as their bits, or objects; the translator knows which. */
final class PyList {
    int size;
    private long[] values = new long[4];
    private Object[] objects;

    static PyList of(long[] items) {
        PyList list = new PyList();
        list.values = items;
        list.size = items.length;
        return list;
    }

    static PyList of(double[] items) {
        PyList list = new PyList();
        for (double item : items) {
            list.add(item);
        }
        return list;
    }

    static PyList of(Object[] items) {
        PyList list = of(new long[items.length]);
        list.objects = items;
        return list;
    }

    long get(long index) {
        return values[Py.position(index, size)];
    }

    double real(long index) {
        return Double.longBitsToDouble(get(index));
    }

    Object object(long index) {
        int position = Py.position(index, size);
        return objects[position];
    }

    void set(long index, long item) {
        values[Py.position(index, size)] = item;
    }

    void set(long index, double item) {
        set(index, Double.doubleToRawLongBits(item));
    }

    void set(long index, Object item) {
        int position = Py.position(index, size);
        objects[position] = item;
    }

    void add(long item) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.multiplyExact(2, size + 1));
        }
        values[size++] = item;
    }

    void add(double item) {
        add(Double.doubleToRawLongBits(item));
    }

    void add(Object item) {
        add(0L);
        if (objects == null || objects.length < size) {
            objects = objects == null ? new Object[values.length] : Arrays.copyOf(objects, values.length);
        }
        objects[size - 1] = item;
    }

    private void swap(int one, int other) {
        long value = values[one];
        values[one] = values[other];
        values[other] = value;
        if (objects != null) {
            Object object = objects[one];
            objects[one] = objects[other];
            objects[other] = object;
        }
    }

    void moveLastTo(long index) {
        long position = Math.max(0, index < 0 ? index + size - 1 : index);
        for (int at = size - 1; at > position; at--) {
            swap(at, at - 1);
        }
    }

    void delete(long index) {
        int position = Py.position(index, size);
        size--;
        System.arraycopy(values, position + 1, values, position, size - position);
        if (objects != null) {
            System.arraycopy(objects, position + 1, objects, position, size - position);
        }
    }

    void clear() {
        size = 0;
    }

    void reverse() {
        for (int at = 0; at < size / 2; at++) {
            swap(at, size - 1 - at);
        }
    }

    /** Compares one of these floats, or lists of floats, with one of another list. */
    private int compare(int index, PyList list, int listIndex) {
        if (objects == null) {
            if (Double.isNaN(real(index)) || Double.isNaN(list.real(listIndex))) {
                Py.fail("ValueError", "NaN cannot be sorted");
            }
            // Adding zero makes -0.0 equal to 0.0.
            return Double.compare(real(index) + 0.0, list.real(listIndex) + 0.0);
        }
        PyList one = (PyList) object(index);
        PyList other = (PyList) list.object(listIndex);
        int order = 0;
        for (int at = 0; order == 0 && at < Math.min(one.size, other.size); at++) {
            order = one.compare(at, other, at);
        }
        return order == 0 ? one.size - other.size : order;
    }

    /** Equal items keep their order, in reverse too. */
    void sort(PyList keys, boolean descending) {
        Integer[] order = new Integer[size];
        Arrays.setAll(order, at -> at);
        Arrays.sort(order, (one, other) -> (descending ? -1 : 1) * keys.compare(one, keys, other));
        long[] oldValues = values.clone();
        Object[] oldObjects = objects == null ? null : objects.clone();
        for (int at = 0; at < size; at++) {
            values[at] = oldValues[order[at]];
            if (objects != null) {
                objects[at] = oldObjects[order[at]];
            }
        }
    }
}
