format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.1.9/1 a basement on piles
    given: {system: frame-brace, height: 80, foundation: piles, foundationDepth: 4, columnsEnterBasement: true, bracingReachesFoundation: true, 1: {basement: true}}
    expect: {8.1.9/basement: pass, 8.1.9/embedment: pass 1, 8.1.9/columns: pass, 8.1.9/bracing: pass}
  - name: 8.1.9 members that stop short
    like: 8.1.9/1
    given: {foundation: natural, columnsEnterBasement: false, bracingReachesFoundation: false}
    expect: {8.1.9/embedment: fail 1.3333 should, 8.1.9/columns: fail, 8.1.9/bracing: fail}
  - name: 8.1.9 no basement is listed
    given: {height: 51, foundationDepth: 2.2}
    expect: {8.1.9/basement: needs-data, 8.1.9/columns: not-applicable}
  - name: 8.1.9 no room for one
    given: {height: 51, foundationDepth: 2}
    expect: {8.1.9/basement: fail}
  - name: 8.1.9 every storey is marked as above ground
    given: {height: 51, 1: {basement: false}, 2: {basement: false}, 3: {basement: false}, 4: {basement: false}}
    expect: {8.1.9/basement: fail}
  - name: 8.1.9 a frame of 50 m
    given: {height: 50, 1: {basement: true}}
    expect: {8.1.9/basement: not-applicable, 8.1.9/bracing: not-applicable}
