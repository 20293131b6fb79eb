<?xml version="1.0" encoding="UTF-8"?>
<!-- Evolution against Timefold's local searches. All start from the same constructed plan. -->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <benchmarkDirectory>results/local-search</benchmarkDirectory>
  <parallelBenchmarkCount>1</parallelBenchmarkCount>
  <warmUpSecondsSpentLimit>10</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>io.github.tandemsolver.chained.api.RoutePlan</solutionClass>
      <entityClass>io.github.tandemsolver.chained.api.Standstill</entityClass>
      <entityClass>io.github.tandemsolver.chained.api.Visit</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>io.github.tandemsolver.chained.api.ChainedConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination><spentLimit>PT10S</spentLimit></termination>
      <customPhase>
        <customPhaseCommandClass>io.github.tandemsolver.phase.api.ConstructionCommand</customPhaseCommandClass>
      </customPhase>
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>io.github.tandemsolver.benchmark.api.RoutePlanFileIO</solutionFileIOClass>
      <writeOutputSolutionEnabled>true</writeOutputSolutionEnabled>
      <inputSolutionFile>data/pairs-50.txt</inputSolutionFile>
      <inputSolutionFile>data/pairs-200.txt</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>evolution</name>
    <solver>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>io.github.tandemsolver.phase.api.EvolutionMoves</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="timeHint" value="PT10S"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor><acceptorType>HILL_CLIMBING</acceptorType></acceptor>
        <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <!-- The default solver. -->
  <solverBenchmark>
    <name>hybrid</name>
    <solver>
      <localSearch>
        <termination><spentLimit>PT9.6S</spentLimit></termination>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>io.github.tandemsolver.phase.api.EvolutionMoves</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="timeHint" value="PT9.6S"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor><acceptorType>HILL_CLIMBING</acceptorType></acceptor>
        <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
      </localSearch>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass>
        </moveIteratorFactory>
      </localSearch>
    </solver>
  </solverBenchmark>

  <!-- The temperature is a distance of 10, which Li & Lim's files count in billionths. Use 25 for runs of a minute. -->
  <solverBenchmark>
    <name>annealing-pair-moves</name>
    <solver>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass>
        </moveIteratorFactory>
        <acceptor>
          <simulatedAnnealingStartingTemperature>[0]hard/[0/0/0/10000000000]soft</simulatedAnnealingStartingTemperature>
        </acceptor>
        <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <!-- Few random moves keep a plan valid, so short runs need a short memory. Use 30 for runs of a minute. -->
  <solverBenchmark>
    <name>late-acceptance-pair-moves</name>
    <solver>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass>
        </moveIteratorFactory>
        <acceptor><lateAcceptanceSize>10</lateAcceptanceSize></acceptor>
        <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>tabu-pair-moves</name>
    <solver>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass>
        </moveIteratorFactory>
        <acceptor><entityTabuSize>7</entityTabuSize></acceptor>
        <forager><acceptedCountLimit>300</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <!-- Timefold's default moves for chains, and short subchains, which can carry a pair. -->
  <solverBenchmark>
    <name>tabu-stock-moves</name>
    <solver>
      <localSearch>
        <unionMoveSelector>
          <changeMoveSelector/>
          <swapMoveSelector/>
          <tailChainSwapMoveSelector/>
          <subChainChangeMoveSelector>
            <subChainSelector><maximumSubChainSize>4</maximumSubChainSize></subChainSelector>
            <selectReversingMoveToo>false</selectReversingMoveToo>
          </subChainChangeMoveSelector>
        </unionMoveSelector>
        <acceptor><entityTabuSize>7</entityTabuSize></acceptor>
        <forager><acceptedCountLimit>1000</acceptedCountLimit></forager>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
