package org.lpbench.linalg.ldl;

import org.lpbench.linalg.ordering.Elimination;

/**
 * Groups of consecutive columns that are stored with one row pattern. A child joins its parent when few zeros need be
 * stored for it (Ashcraft and Grimes, 1989).
 *
 * @param order the vertex at each position, rearranged so that groups are consecutive and in postorder
 * @param first the first column of each group, and then the number of columns
 * @param height the rows of each group, its own columns included
 */
record Supernodes(int[] order, int[] first, int[] parent, int[] height) {
    static Supernodes of(Elimination elimination) {
        int[] columnParent = elimination.parent();
        int n = columnParent.length;
        int[] width = new int[n];
        int[] top = group(elimination, width);
        int[] groupOf = new int[n];
        int groups = 0;
        for (int j = 0; j < n; j++) {
            if (top[j] == j) {
                groupOf[j] = groups++;
            }
        }
        int[] first = new int[groups + 1];
        int[] parent = new int[groups];
        int[] height = new int[groups];
        for (int j = 0; j < n; j++) {
            if (top[j] == j) {
                int g = groupOf[j];
                first[g + 1] = first[g] + width[j];
                parent[g] = columnParent[j] < 0 ? -1 : groupOf[top[columnParent[j]]];
                height[g] = width[j] + elimination.count()[j] - 1;
            }
        }
        int[] next = first.clone();
        int[] order = new int[n];
        for (int j = 0; j < n; j++) {
            order[next[groupOf[top[j]]]++] = elimination.order()[j];
        }
        return new Supernodes(order, first, parent, height);
    }

    int count() {
        return parent.length;
    }

    /** Returns the last column of each column's group, and leaves the group's width at that column. */
    private static int[] group(Elimination elimination, int[] width) {
        int[] parent = elimination.parent();
        int[] count = elimination.count();
        int n = parent.length;
        // Exact chains come first, so that a merge is judged against the whole of the parent.
        int[] top = new int[n];
        long[] nonzeros = new long[n];
        for (int j = n - 1; j >= 0; j--) {
            int p = parent[j];
            boolean chained = p >= 0 && count[j] == count[p] + 1 && width[top[p]] + count[top[p]] == count[j];
            top[j] = chained ? top[p] : j;
            width[top[j]]++;
            nonzeros[top[j]] += count[j];
        }
        for (int j = 0; j < n; j++) {
            if (top[j] == j && parent[j] >= 0) {
                int p = top[parent[j]];
                if (worthMerging(width[j], count[j] - 1, width[p], count[p] - 1, nonzeros[j] + nonzeros[p])) {
                    top[j] = p;
                    width[p] += width[j];
                    nonzeros[p] += nonzeros[j];
                }
            }
        }
        for (int j = n - 1; j >= 0; j--) {
            top[j] = top[top[j]];
        }
        return top;
    }

    private static boolean worthMerging(
            long childWidth, long childBelow, long parentWidth, long parentBelow, long nonzeros) {
        long width = childWidth + parentWidth;
        double stored = width * (width + 1) / 2.0 + width * parentBelow;
        double zeroShare = 1 - nonzeros / stored;
        double childDensity = (double) childBelow / (parentWidth + parentBelow);
        return childDensity >= (childWidth < 8 ? 0.5 : 0.8)
                && zeroShare <= (width <= 16 ? 0.3 : width <= 64 ? 0.15 : 0.05);
    }
}
