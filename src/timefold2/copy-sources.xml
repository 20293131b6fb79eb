<?xml version="1.0" encoding="UTF-8"?>
<!-- Copies a module's sources for Timefold 2, with the names that things have there. -->
<project default="module">
  <filterchain id="renames">
    <tokenfilter>
      <filetokenizer/>
      <replaceregex flags="gs" pattern=" *// Begin Timefold 1.*?// End Timefold 1\n" replace=""/>
      <replaceregex flags="g" pattern="@PublicOnTimefold2(\s)" replace="public\1"/>
      <replacestring from="api.score.director.ScoreDirector" to="impl.score.director.ScoreDirector"/>
      <replacestring from="api.score.constraint.ConstraintMatchTotal" to="impl.score.constraint.ConstraintMatchTotal"/>
      <replacestring from="domain.lookup.PlanningId" to="domain.common.PlanningId"/>
      <replaceregex flags="g" pattern="api\.score\.buildin\.\w+\." replace="api.score."/>
      <replacestring from="LongScore" to="Score"/>
      <replacestring from="penalizeLong" to="penalize"/>
      <replaceregex flags="g" pattern="(SolverManager|SolverJob)&lt;(\w+), \w+>" replace="\1&lt;\2>"/>
      <replaceregex flags="g" pattern="SolverConfigOverride&lt;\w+>" replace="SolverConfigOverride"/>
      <replaceregex flags="g" pattern="deployment\.(SolverConfig|ConstraintMetaModel)BuildItem" replace="deployment.api.\1BuildItem"/>
      <replaceregex flags="g" pattern=" *&lt;domainAccessType>.*\n" replace=""/>
    </tokenfilter>
  </filterchain>

  <filterchain id="main-renames">
    <tokenfilter>
      <replacestring from="java.util.Random;" to="java.util.random.RandomGenerator;"/>
      <replacestring from="Random random" to="RandomGenerator random"/>
    </tokenfilter>
  </filterchain>

  <!-- Timefold 2 has no chained variables, so a test of the default model runs on the list model. -->
  <filterchain id="test-renames">
    <tokenfilter>
      <replaceregex flags="g" pattern="\bchained\b" replace="list"/>
      <replaceregex flags="g" pattern="\bChained(Model|Constraints)\b" replace="List\1"/>
      <replaceregex flags="g" pattern="\b(RoutePlan|PairMoves|Visit)\b" replace="List\1"/>
      <replacestring from="Standstill" to="VehicleRoute"/>
    </tokenfilter>
  </filterchain>

  <target name="module">
    <delete dir="${to}" quiet="true"/>
    <!-- A file that the module has itself takes the place of the shared one. -->
    <copy todir="${to}" encoding="UTF-8" failonerror="false" quiet="true">
      <fileset dir="${from}/src" includes="main/**" excludes="**/Chained*" erroronmissingdir="false">
        <present targetdir="${own}" present="srconly"/>
      </fileset>
      <filterchain refid="renames"/>
      <filterchain refid="main-renames"/>
    </copy>
    <copy todir="${to}" encoding="UTF-8">
      <fileset dir="${from}/src" includes="test/**" excludes="**/Chained* **/Tutorial*"/>
      <filterchain refid="renames"/>
      <filterchain refid="test-renames"/>
    </copy>
  </target>

  <target name="quickstart">
    <delete dir="${to}" quiet="true"/>
    <copy todir="${to}" encoding="UTF-8">
      <fileset dir="${from}" excludes="target/**"/>
      <filterchain refid="renames"/>
      <filterchain>
        <tokenfilter>
          <replacestring from=">tandem-quarkus&lt;" to=">tandem-quarkus-tf2&lt;"/>
          <replacestring from=">1.32.0&lt;" to=">${timefold.version}&lt;"/>
          <replacestring from="release>17&lt;" to="release>21&lt;"/>
        </tokenfilter>
      </filterchain>
    </copy>
  </target>
</project>
