% Directed graphs as ordered lists of Vertex-Neighbours, where Neighbours is an ordered set.

:- module(ugraphs, [
       vertices_edges_to_ugraph/3, vertices/2, edges/2, add_vertices/3, del_vertices/3,
       add_edges/3, del_edges/3, neighbours/3, neighbors/3, transpose_ugraph/2, ugraph_union/3,
       complement/2, compose/3, reachable/3, transitive_closure/2, top_sort/2, ugraph_layers/2]).

:- use_module(library(assoc)).
:- use_module(library(ordsets)).

%! vertices_edges_to_ugraph(+Vertices, +Edges, -Graph)
%  Graph has the Edges From-To, their ends, and Vertices.
vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted),
    pairs_keys_values(Sorted, Sources, Targets),
    append([Vertices, Sources, Targets], Mentioned),
    sort(Mentioned, All),
    foldl(vertex_entry, All, Graph, Sorted, []).

vertex_entry(Vertex, Vertex-Neighbours, Edges, Rest) :-
    '$values_of_key'(Edges, Vertex, Neighbours, Rest).

%! vertices(+Graph, -Vertices)
%  Vertices is the ordered set of the vertices of Graph.
vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

%! edges(+Graph, -Edges)
%  Edges is the ordered set of the edges From-To of Graph.
edges(Graph, Edges) :- foldl(entry_edges, Graph, Edges, []).

entry_edges(From-Neighbours, Edges, Rest) :- foldl(edge(From), Neighbours, Edges, Rest).

edge(From, To, [From-To|Rest], Rest).

%! add_vertices(+Graph, +Vertices, -Larger)
%  Larger is Graph with Vertices added.
add_vertices(Graph, Vertices, Larger) :- extend(Graph, Vertices, [], Larger).

%! add_edges(+Graph, +Edges, -Larger)
%  Larger is Graph with Edges and their ends added.
add_edges(Graph, Edges, Larger) :- extend(Graph, [], Edges, Larger).

extend(Graph, Vertices, Edges, Larger) :-
    vertices_edges_to_ugraph(Vertices, Edges, Addition),
    ugraph_union(Graph, Addition, Larger).

%! ugraph_union(+Graph1, +Graph2, -Union)
%  Union has the vertices and edges of both graphs.
ugraph_union(Graph1, Graph2, Union) :-
    append(Graph1, Graph2, Entries),
    keysort(Entries, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(join_neighbours, Groups, Union).

join_neighbours(Vertex-Sets, Vertex-Neighbours) :- ord_union(Sets, Neighbours).

%! del_vertices(+Graph, +Vertices, -Smaller)
%  Smaller is Graph without Vertices and the edges at them.
del_vertices(Graph, Vertices, Smaller) :-
    sort(Vertices, Unwanted),
    convlist(entry_without(Unwanted), Graph, Smaller).

entry_without(Unwanted, Vertex-Neighbours, Vertex-Rest) :-
    \+ ord_memberchk(Vertex, Unwanted),
    ord_subtract(Neighbours, Unwanted, Rest).

%! del_edges(+Graph, +Edges, -Smaller)
%  Smaller is Graph without Edges. It keeps all vertices.
del_edges(Graph, Edges, Smaller) :-
    sort(Edges, Unwanted),
    edges(Graph, All),
    ord_subtract(All, Unwanted, Kept),
    with_edges(Graph, Kept, Smaller).

with_edges(Graph, Edges, Other) :-
    vertices(Graph, Vertices),
    vertices_edges_to_ugraph(Vertices, Edges, Other).

%! neighbours(+Vertex, +Graph, -Neighbours)
%  Neighbours are the vertices that an edge from Vertex leads to.
neighbours(Vertex, [Here-Found|Graph], Neighbours) :-
    ( Vertex == Here -> Neighbours = Found ; neighbours(Vertex, Graph, Neighbours) ).

%! neighbors(+Vertex, +Graph, -Neighbours)
%  The same as neighbours/3.
neighbors(Vertex, Graph, Neighbours) :- neighbours(Vertex, Graph, Neighbours).

%! transpose_ugraph(+Graph, -Transposed)
%  Transposed is Graph with each edge turned round.
transpose_ugraph(Graph, Transposed) :-
    edges(Graph, Edges),
    transpose_pairs(Edges, Turned),
    with_edges(Graph, Turned, Transposed).

%! complement(+Graph, -Complement)
%  Complement has an edge between two different vertices just where Graph has none.
complement(Graph, Complement) :-
    vertices(Graph, Vertices),
    maplist(complement_entry(Vertices), Graph, Complement).

complement_entry(Vertices, Vertex-Neighbours, Vertex-Others) :-
    ord_add_element(Neighbours, Vertex, Excluded),
    ord_subtract(Vertices, Excluded, Others).

%! compose(+Graph1, +Graph2, -Composed)
%  Composed has an edge for each path of an edge of Graph1 and then one of Graph2.
compose(Graph1, Graph2, Composed) :-
    vertices(Graph1, Vertices1),
    vertices(Graph2, Vertices2),
    add_vertices(Graph1, Vertices2, First),
    add_vertices(Graph2, Vertices1, Second),
    ord_list_to_assoc(Second, Table),
    maplist(compose_entry(Table), First, Composed).

compose_entry(Table, Vertex-Middles, Vertex-Ends) :-
    maplist(entry_of(Table), Middles, Sets),
    ord_union(Sets, Ends).

entry_of(Table, Vertex, Entry) :- get_assoc(Vertex, Table, Entry).

%! reachable(+Vertex, +Graph, -Vertices)
%  Vertices has Vertex and all that a path from it leads to.
reachable(Vertex, Graph, Vertices) :-
    ord_list_to_assoc(Graph, Table),
    reachable_from([Vertex], Table, Vertices).

reachable_from(Starts, Table, Vertices) :-
    empty_assoc(None),
    foldl(visit(Table), Starts, None, Seen),
    assoc_to_keys(Seen, Vertices).

visit(Table, Vertex, Before, After) :-
    (   get_assoc(Vertex, Before, _)
    ->  After = Before
    ;   put_assoc(Vertex, Before, true, Seen),
        get_assoc(Vertex, Table, Neighbours),
        foldl(visit(Table), Neighbours, Seen, After)
    ).

%! transitive_closure(+Graph, -Closure)
%  Closure has an edge for each path of Graph that is not empty.
transitive_closure(Graph, Closure) :-
    ord_list_to_assoc(Graph, Table),
    maplist(closure_entry(Table), Graph, Closure).

closure_entry(Table, Vertex-Neighbours, Vertex-Reached) :-
    reachable_from(Neighbours, Table, Reached).

%! top_sort(+Graph, -Sorted)
%  Sorted has the vertices in an order in which each edge leads forwards. Fails if there is a cycle.
top_sort(Graph, Sorted) :-
    ugraph_layers(Graph, Layers),
    append(Layers, Sorted).

%! ugraph_layers(+Graph, -Layers)
%  The first of Layers has the vertices that no edge leads to, the second those that only edges
%  from the first lead to, and so on. Fails if there is a cycle.
ugraph_layers(Graph, Layers) :-
    ord_list_to_assoc(Graph, Table),
    transpose_ugraph(Graph, Transposed),
    ord_list_to_assoc(Transposed, Predecessors),
    map_assoc(length, Predecessors, Degrees),
    convlist(source, Transposed, Sources),
    layers(Sources, Table, Degrees, Found),
    append(Found, Placed),
    same_length(Placed, Graph),
    Layers = Found.

source(Vertex-[], Vertex).

% Kahn's algorithm. Degrees counts the edges into each vertex from those not yet placed.
layers([], _, _, []).
layers([Vertex|Vertices], Table, Degrees, [[Vertex|Vertices]|Layers]) :-
    maplist(entry_of(Table), [Vertex|Vertices], Sets),
    append(Sets, Targets),
    foldl(release, Targets, Degrees-Next, Lowered-[]),
    layers(Next, Table, Lowered, Layers).

release(Vertex, Degrees-Free, Lowered-Rest) :-
    get_assoc(Vertex, Degrees, Degree),
    Less is Degree - 1,
    put_assoc(Vertex, Degrees, Less, Lowered),
    ( Less =:= 0 -> Free = [Vertex|Rest] ; Free = Rest ).
