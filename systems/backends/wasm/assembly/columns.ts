// The values that the host passes to each kernel instance. The addresses are those of `kernelLayout` in ../layout.ts.

/** The side of the periodic box, or 0 where space does not wrap. */
export declare const period: f32;
/** The number of cells that `Grid_cellStart` can hold. */
export declare const cellBudget: i32;
/** Likewise, the links in each half of `Attention_link`, and the tetrahedra of the mesh. */
export declare const linkBudget: i32;
export declare const tetrahedronBudget: i32;
/** ../walk-seed.ts explains it. */
export declare const walkSeed: u32;

export declare const Fish_id: usize;
export declare const Position_x: usize;
export declare const Position_y: usize;
export declare const Position_z: usize;
export declare const Heading_x: usize;
export declare const Heading_y: usize;
export declare const Heading_z: usize;
export declare const TriangulatedPosition_x: usize;
export declare const TriangulatedPosition_y: usize;
export declare const TriangulatedPosition_z: usize;
export declare const OpenWater_x: usize;
export declare const OpenWater_y: usize;
export declare const OpenWater_z: usize;
export declare const OpenWater_clearance: usize;

export declare const Attention_repulsion: usize;
export declare const Attention_alignment: usize;
export declare const Attention_attraction: usize;
export declare const Attention_reach: usize;
export declare const Attention_linkStart: usize;
export declare const Attention_linkCount: usize;
export declare const Attention_seenStart: usize;
export declare const Attention_seenCount: usize;
export declare const Attention_link: usize;
export declare const Attention_linkOffset: usize;

export declare const Grid_bounds: usize;
export declare const Grid_cell: usize;
export declare const Grid_cellStart: usize;
export declare const Grid_slot: usize;
export declare const Grid_fish: usize;
export declare const Grid_x: usize;
export declare const Grid_y: usize;
export declare const Grid_z: usize;
export declare const Grid_heading: usize;

export declare const Search_operands: usize;
export declare const Search_point: usize;
export declare const Search_hits: usize;
export declare const Search_filtered: usize;
export declare const Search_keys: usize;
export declare const Search_group: usize;
export declare const Search_groupSize: usize;
export declare const Tree_points: usize;
export declare const Tree_bounds: usize;

export declare const Watch_fish: usize;
export declare const Watch_roles: usize;

export declare const Sort_key: usize;
export declare const Sort_order: usize;
export declare const Sort_bucket: usize;

export declare const Sight_body: usize;
export declare const Sight_isHidden: usize;
export declare const Sight_arcs: usize;
export declare const Retina_shades: usize;
export declare const Retina_caps: usize;

export declare const Mesh_point: usize;
export declare const Mesh_twin: usize;
export declare const Mesh_firstFace: usize;
export declare const Mesh_seenBy: usize;
export declare const Mesh_corner: usize;
export declare const Mesh_across: usize;
export declare const Mesh_mark: usize;
export declare const Mesh_cavity: usize;
export declare const Mesh_rim: usize;
export declare const Mesh_table: usize;
export declare const Mesh_exact: usize;
