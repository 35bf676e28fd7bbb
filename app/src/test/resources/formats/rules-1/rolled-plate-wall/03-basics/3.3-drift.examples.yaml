format: 1
from: ../example-design.yaml
subject: 1
examples:
  - name: 3.3.1-a 9 mm in 3.15 m
    given: {height: 3150, windDrift: 9/3150}
    expect: {3.3.1: pass 1}
  - name: 3.3.1 too much
    given: {windDrift: 1/340}
    expect: {3.3.1: fail should}
  - name: 3.3.1 a basement
    given: {basement: true}
    expect: {3.3.1: not-applicable, 3.3.2/frequent: not-applicable}
  - name: 3.3.2-a 10.5 mm in 3 m
    given: {seismicDrift: 10.5/3000}
    expect: {3.3.2/frequent: fail 1.05 should, 3.3.2/rare: needs-data}
  - name: 3.3.2 on both limits
    given: {seismicDrift: 1/300, rareDrift: 1/80}
    expect: {3.3.2/frequent: pass 1, 3.3.2/rare: pass 1}
  - name: 3.3.2 too much in the rare earthquake
    given: {rareDrift: 1/75}
    expect: {3.3.2/rare: fail should}
  - name: 3.3.2 no elastoplastic analysis
    given: {building: {analysis: {nonlinearMethod: none}}}
    expect: {3.3.2/rare: not-applicable assumed, building: {3.3.2/rare-omitted: manual}}
  - name: 3.3.3 comfortable flats
    given: {building: {occupancy: residential, height: 150 m, topAcceleration: 0.2, floorFrequency: 3, floorAcceleration: 0.06}}
    expect: {building: {3.3.3/wind: pass 1, 3.3.3/floor-frequency: pass 1, 3.3.3/floor-acceleration: pass 1, 3.3.3: manual}}
  - name: 3.3.3 a lively office
    given: {building: {occupancy: office, height: 160 m, topAcceleration: 0.3, floorFrequency: 1.5, floorAcceleration: 0.08}}
    expect: {building: {3.3.3/wind: fail 1.0714, 3.3.3/floor-frequency: fail 2, 3.3.3/floor-acceleration: fail 1.1429}}
  - name: 3.3.3 a stiff floor in a lower building
    given: {building: {occupancy: mall, floorFrequency: 8, floorAcceleration: 0.15}}
    expect: {building: {3.3.3/wind: not-applicable, 3.3.3/floor-acceleration: pass 1}}
