format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.1.1-a a frame at 0.15g
    given: {intensity: 7(0.15g), height: 96, width: 24}
    expect: {H_max: 90 m, aspect_max: 6.5, 8.1.1: fail 1.0667 caution, 8.1.2: pass 0.61538}
  - name: 8.1.1-b eccentric braces at the limit
    given: {system: frame-eccentric-brace, intensity: 8(0.30g), height: 180, width: 32}
    expect: {H_max: 180 m, aspect_max: 6.0, 8.1.1: pass 1 no-caution, 8.1.2: pass 0.9375}
  - name: 8.1.1 the storeys prove a pass
    given: {width: 10}
    expect: {8.1.1: pass 0.15909 assumed, 8.1.2: pass 0.26923, 8.1.1/irregular: none, 8.1.1/category-A: none}
  - name: 8.1.1 the storeys prove a failure
    given: {1: {height: 50000}, 2: {height: 50000}, 3: {height: 46000}}
    expect: {8.1.1: fail 1.0909}
  - name: 8.1.1 the storeys leave it open
    given: {1: {height: 50000}, 2: {height: 52000}}
    expect: {8.1.1: needs-data building.height}
  - name: 8.1.1 a composite building
    given: {structureMaterial: composite, height: 200, width: 10, intensity: 9}
    expect: {8.1.1: not-applicable, 8.1.2: not-applicable, 8.1.3: not-applicable, 8.1.5/dissipation: not-applicable, 8.1.9/basement: not-applicable,
      8.2.2/frequent: not-applicable, 8.2.3/second-order: not-applicable, 1: {8.1.8/kind: none, 8.2.3/frame-x: none}}
  - name: 8.1.1 irregular and near the limit
    given: {height: 100, irregularPlan: true, irregularElevation: true, category: A}
    expect: {8.1.1/irregular: manual, 8.1.1/category-A: manual}
  - name: 8.1.2 too slender above a podium
    given: {height: 90, width: 10, podiumHeight: 18}
    expect: {8.1.2: fail 1.1077 should}
