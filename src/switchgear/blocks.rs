//! Biconnected components, by Hopcroft and Tarjan's search.

/// The block of each edge that `root` reaches, named by one of the block's edges.
///
/// Two edges share a block exactly when a simple cycle holds both.
pub fn blocks(vertices: usize, edges: &[[usize; 2]], root: usize) -> Vec<Option<usize>> {
    // Half-edge `2e + side` leaves that end of edge `e`. Linked lists spare a vector for each vertex.
    let (mut unwalked, mut next) = (vec![None; vertices], vec![None; 2 * edges.len()]);
    for (half, &vertex) in edges.as_flattened().iter().enumerate() {
        next[half] = unwalked[vertex].replace(half);
    }
    let mut depth = vec![None; vertices];
    let mut block = vec![None; edges.len()];
    let mut open_edges = Vec::new();
    // Each vertex on the path, the edge that led to it, and the least depth that its subtree reaches.
    let mut path = vec![(root, usize::MAX, 0)];
    depth[root] = Some(0);
    while let Some(&(vertex, entry, lowest)) = path.last() {
        let level = path.len() - 1;
        let Some(half) = unwalked[vertex] else {
            path.pop();
            let Some(parent) = path.last_mut() else { break };
            parent.2 = parent.2.min(lowest);
            while lowest + 1 >= level
                && block[entry].is_none()
                && let Some(edge) = open_edges.pop()
            {
                block[edge] = Some(entry);
            }
            continue;
        };
        unwalked[vertex] = next[half];
        let (edge, other) = (half / 2, edges.as_flattened()[half ^ 1]);
        match depth[other] {
            None => {
                depth[other] = Some(level + 1);
                open_edges.push(edge);
                path.push((other, edge, level + 1));
            }
            Some(above) if above < level && edge != entry => {
                open_edges.push(edge);
                path[level].2 = lowest.min(above);
            }
            Some(_) => {}
        }
    }
    block
}
