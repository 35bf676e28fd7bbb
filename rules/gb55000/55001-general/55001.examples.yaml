format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 55001-2.2.2 an ordinary building
    given: {workingLife: 50, safetyClass: 2, liveLoadLifeFactor: 1.0}
    expect: {55001-2.2.2: pass 1 assumed, 55001-2.2.1: manual, 55001-3.1.16: pass 1, 55001-3.1.16/return-period: none}
  - name: 55001-2.2.2 an important building for 52 years
    given: {workingLife: 52, lifeClass: important, liveLoadLifeFactor: 1.0}
    expect: {55001-2.2.2: fail 1.9231, 55001-2.2.1: needs-data, 55001-3.1.16: fail 1.004, 55001-3.1.16/return-period: manual}
  - name: 55001-2.2.2 a short life needs the kind of building
    given: {workingLife: 3, liveLoadLifeFactor: 0.9}
    expect: {55001-2.2.2: needs-data building.lifeClass, 55001-3.1.16: pass 1}
  - name: 55001-3.1.12-a class 1 designed with 1.0
    given: {safetyClass: 1, importanceFactor: 1.0}
    expect: {gamma_0_min: 1.1, 55001-3.1.12: fail 1.1 must}
  - name: 55001-3.1.12 1.1 suits any class
    given: {importanceFactor: 1.1}
    expect: {55001-3.1.12: pass 1}
  - name: 55001-3.1.12 less needs the class
    given: {importanceFactor: 1.0}
    expect: {55001-3.1.12: needs-data building.safetyClass}
  - name: 55001-3.1.13-a the old factors
    given: {occupancy: office, deadLoadFactor: 1.2, liveLoadFactor: 1.4, windLoadFactor: 1.4, favourableGravityFactor: 1.1}
    expect: {gamma_Q_min: 1.5, 55001-3.1.13/dead: fail 1.0833, 55001-3.1.13/live: fail 1.0714, 55001-3.1.13/wind: fail 1.0714, 55001-3.1.13/favourable: fail 1.1}
  - name: 55001-3.1.13 today's factors
    given: {deadLoadFactor: 1.3, liveLoadFactor: 1.5, windLoadFactor: 1.5, favourableGravityFactor: 1.0}
    expect: {55001-3.1.13/dead: pass 1, 55001-3.1.13/live: pass 1, 55001-3.1.13/wind: pass 1, 55001-3.1.13/favourable: pass 1}
  - name: 55001-3.1.13 heavy industrial floors
    given: {occupancy: industrial, floorLiveLoad: 4.1, liveLoadFactor: 1.4}
    expect: {55001-3.1.13/live: pass 1}
  - name: 55001-3.1.13 light industrial floors
    given: {occupancy: industrial, floorLiveLoad: 4, liveLoadFactor: 1.4}
    expect: {55001-3.1.13/live: fail}
  - name: 55001-3.1.13 1.4 needs the use
    given: {liveLoadFactor: 1.4}
    expect: {55001-3.1.13/live: needs-data building.occupancy}
  - name: 55001-3.1.13 less fails in any use
    given: {liveLoadFactor: 1.3}
    expect: {55001-3.1.13/live: fail 1.0769}
  - name: 55001-4.6.2-a the least wind pressure
    given: {windPressure: 0.3}
    expect: {55001-4.6.2: pass 1}
  - name: 55001-4.6.2 less may be corrected for terrain
    given: {windPressure: 0.27}
    expect: {55001-4.6.2: needs-data building.windTerrainFactor}
  - name: 55001-4.6.2 a terrain factor hides too little
    given: {windPressure: 0.33, windTerrainFactor: 1.2}
    expect: {55001-4.6.2: fail 1.0909}
